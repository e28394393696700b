# Read Modify Write (E0H) and End (EEH).
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: only writes step, 68 bus
    checks: "DISPLAY COMMANDS 11: after E0H a write adds one to the column, and a read does not"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &only_writes_step
        - &three_bytes [command: 5, data: [0x01, 0x02, 0x03], command: 5]
        - [command: 0xE0, read: [any, 0x01, 0x01, 0x01], data: 0x81, read: [any, 0x02], data: 0x82, read: [any, 0x03, 0x03]]
        - [command: [0xEE, 5], read: [any, 0x81, 0x82, 0x03]]

  - name: only writes step, 80 bus
    checks: "DISPLAY COMMANDS 11: after E0H a write adds one to the column, and a read does not"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *only_writes_step

  - name: End restores the column, 68 bus
    checks: "DISPLAY COMMANDS 12: EEH returns to the column that E0H saved, and reads step again"
    steps:
      - *bus_68
      - &end_restores_the_column
        - *three_bytes
        - [command: 0xE0, data: [0x41, 0x42], command: 0xEE, read: [any, 0x41, 0x42, 0x03]]

  - name: End restores the column, 80 bus
    checks: "DISPLAY COMMANDS 12: EEH returns to the column that E0H saved, and reads step again"
    steps:
      - *bus_80
      - *end_restores_the_column

  - name: every bit of the saved column
    checks: "DISPLAY COMMANDS 12: each E0H saves the whole column anew, and EEH restores it even from the end of the page"
    steps:
      - *bus_68
      - [command: [63, 0xE0], data: [0x63, 0x64], command: 0xEE, read: [any, 0x63, 0x64]]
      - [command: [0, 0xE0], data: [0x10, 0x11], command: 0xEE, read: [any, 0x10, 0x11]]
      - [command: [78, 0xE0], data: [0x78, 0x79], command: 0xEE, read: [any, 0x78, 0x79]]
      - [command: [79, 0xE0], read: [any, 0x79, 0x79], data: 0x97, command: 0xEE, read: [any, 0x97]]
      - [command: [31, 0xE0], data: [0x31, 0x32], command: 0xEE, read: [any, 0x31, 0x32]]

  - name: End keeps the page
    checks: "DISPLAY COMMANDS 12: EEH restores only the column"
    steps:
      - *bus_68
      - [command: [0xB9, 5, 0xE0, 0xBA], data: [0x41, 0x42], command: 0xEE, read: [any, 0x41, 0x42]]

  - name: only End ends the mode
    checks: "DISPLAY COMMANDS 11: reads stay on their column after any other command, and after a status read"
    steps:
      - *bus_68
      - *three_bytes
      - [command: 0xE0, data: 0x41]
      - command: [0xAF, 0xDF, 0xBB, 0xA1, 0xA5, 0xA8, 0xAE, 0xC0, 0xB8, 0xA0, 0xA4, 0xA9]
      - [status: {busy: 0}, read: [any, 0x02, 0x02], command: 0xEE, read: [any, 0x41, 0x02, 0x03]]

# Read Modify Write (E0H) and End (EEH).
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: only writes step, 68 bus
    checks: "Command table: in Read Modify Write, a write adds one to the column and a read does not"
    steps:
      - init
      - &only_writes_step
        - &three_bytes [{command: 5}, {data: [0x01, 0x02, 0x03]}, {command: 5}]
        - command: 0xE0
        - read: [0xE0, 0x01, 0x01, 0x01]
        - data: 0x81
        - read: [0x81, 0x02]
        - data: 0x82
        - command: [0xEE, 5]
        - read: [any, 0x81, 0x82, 0x03]

  - name: only writes step, 80 bus
    checks: "Command table: in Read Modify Write, a write adds one to the column and a read does not"
    steps:
      - init: {bus: 80}
      - *only_writes_step

  - name: End restores the column, 68 bus
    checks: "Datasheet: EEH returns to the column that E0H saved, and reads step again"
    steps:
      - init
      - &end_restores_the_column
        - *three_bytes
        - command: 0xE0
        - data: [0x41, 0x42]
        - command: 0xEE
        - read: [0xEE, 0x41, 0x42, 0x03]

  - name: End restores the column, 80 bus
    checks: "Datasheet: EEH returns to the column that E0H saved, and reads step again"
    steps:
      - init: {bus: 80}
      - *end_restores_the_column

  - name: End keeps the page
    checks: "Datasheet: E0H saves only the column"
    steps:
      - init
      - command: [5, 0xE0, 0xBA]
      - data: [0x41, 0x42]
      - command: 0xEE
      - read: [any, 0x41, 0x42]

  - name: End returns from column 80
    checks: "Datasheet: EEH restores the column after writes up to the end of the page"
    steps:
      - init
      - command: [78, 0xE0]
      - data: [0x78, 0x79]
      - command: 0xEE
      - read: [any, 0x78, 0x79]

  - name: a second E0H
    checks: "Project-defined: a second E0H saves the column again"
    steps:
      - init
      - *three_bytes
      - command: 0xE0
      - data: 0x41
      - command: 0xE0
      - data: 0x42
      - command: 0xEE
      - read: [any, 0x42, 0x03]

  - name: End alone
    checks: "Project-defined: EEH does nothing outside read-modify-write, before or after one"
    steps:
      - init
      - *three_bytes
      - command: 0xEE
      - read: [0xEE, 0x01]
      - command: [5, 0xE0, 0xEE, 6, 0xEE]
      - read: [0xEE, 0x02, 0x03]

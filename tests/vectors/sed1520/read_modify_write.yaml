# Read Modify Write (E0H) and End (EEH), out of their usual order.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: a second E0H
    checks: "Project-defined: a second E0H saves the column again"
    steps:
      - init
      - &three_bytes [{command: 5}, {data: [0x01, 0x02, 0x03]}, {command: 5}]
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

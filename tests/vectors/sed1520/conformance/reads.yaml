# The holding latch, which makes the first read after an address or a write a dummy.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: dummy read after an address, 68 bus
    checks: "DISPLAY COMMANDS 7: a read returns the holding latch, which holds the last byte written"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &dummy_read_after_an_address
        - data: [0x11, 0x22, 0x33]
        - [command: 1, read: [1, 0x22, 0x33]]
        - [command: [0, 0xB8], read: [0xB8, 0x11]]

  - name: dummy read after an address, 80 bus
    checks: "DISPLAY COMMANDS 7: a read returns the holding latch, which holds the last byte written"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *dummy_read_after_an_address

  - name: dummy read after a write, 68 bus
    checks: "DISPLAY COMMANDS 7: the dummy read returns the data just written, and steps the column"
    steps:
      - *bus_68
      - &dummy_read_after_a_write
        - data: [0x11, 0x22, 0x33, 0x44]
        - [command: 0, data: 0x99, read: [0x99, 0x22], data: 0x77]
        - [command: 0, read: [0, 0x99, 0x22, 0x33, 0x77]]

  - name: dummy read after a write, 80 bus
    checks: "DISPLAY COMMANDS 7: the dummy read returns the data just written, and steps the column"
    steps:
      - *bus_80
      - *dummy_read_after_a_write

  - name: status between accesses, 68 bus
    checks: "DISPLAY COMMANDS 5: a status read neither reloads the holding latch nor steps the column"
    steps:
      - *bus_68
      - &status_between_accesses
        - [data: 0x11, status: {busy: 0}, data: [0x22, 0x33], command: 0]
        - [status: {busy: 0}, read: [0, 0x11], status: {busy: 0}, read: [0x22, 0x33]]

  - name: status between accesses, 80 bus
    checks: "DISPLAY COMMANDS 5: a status read neither reloads the holding latch nor steps the column"
    steps:
      - *bus_80
      - *status_between_accesses

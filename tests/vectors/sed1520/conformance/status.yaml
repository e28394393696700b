# The status byte. Its bits BUSY and RESET are tested with the resets.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: status bits, 68 bus
    checks: "DISPLAY COMMANDS 5: ADC reads 1 for forward and ON/OFF reads 1 for off, and BUSY is 0 in the next cycle"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &status_bits
        - [command: 0xAF, status: {busy: 0, adc: 1, off: 0, reset: 0}]
        - [command: 0xA1, status: {busy: 0, adc: 0, off: 0, reset: 0}]
        - [command: 0xAE, status: {busy: 0, adc: 0, off: 1, reset: 0}]
        - [command: 0xA0, status: {busy: 0, adc: 1, off: 1, reset: 0}]
        - [command: 0xAF, status: {busy: 0, adc: 1, off: 0, reset: 0}]

  - name: status bits, 80 bus
    checks: "DISPLAY COMMANDS 5: ADC reads 1 for forward and ON/OFF reads 1 for off, and BUSY is 0 in the next cycle"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *status_bits

  - name: the status byte
    checks: "DISPLAY COMMANDS 5: the low four bits are 0, and no other register shows in the status"
    steps:
      - *bus_68
      - &strobe [set: {A0: 0, RW: 1}, wait: 1us, set: {E: 1}, wait: 1us]
      - [expect: {pins: {DB: 0x60}}, &end [set: {E: 0}, wait: 1us]]
      - [command: [0xAF, 0xDF, 0xBB, 0x4F, 0xA5, 0xA9, 0xE0], *strobe, expect: {pins: {DB: 0x40}}, *end]
      - [command: [0xEE, 0xA4, 0xA8, 0xA1, 0x30], data: 0xFF, *strobe, expect: {pins: {DB: 0x00}}, *end]
      - [command: [0xAE, 0xA5], *strobe, expect: {pins: {DB: 0x20}}, *end]
      - [command: 0xE2, *strobe, expect: {pins: {"DB[3:0]": 0}}, *end]

  - name: the status of each kind of chip
    checks: "DISPLAY COMMANDS 5: a SED1521 and a slave have the same status as a master"
    config: {panel: 202x32}
    steps:
      - *bus_68
      - [select: 2, *status_bits, select: 3, *status_bits]

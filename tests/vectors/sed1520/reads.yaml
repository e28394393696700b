# The holding latch and the status register.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: dummy read after an address, 68 bus
    checks: "Datasheet: a read returns the holding latch, which holds the last byte written"
    steps:
      - init
      - &dummy_read_after_an_address
        - data: [0x11, 0x22, 0x33]
        - command: 1
        - read: [1, 0x22, 0x33]
        - command: [0, 0xB8]
        - read: [0xB8, 0x11]

  - name: dummy read after an address, 80 bus
    checks: "Datasheet: a read returns the holding latch, which holds the last byte written"
    steps:
      - init: {bus: 80}
      - *dummy_read_after_an_address

  - name: dummy read after a write, 68 bus
    checks: "Datasheet: the dummy read returns the data just written, and steps the column"
    steps:
      - init
      - &dummy_read_after_a_write
        - data: [0x11, 0x22, 0x33, 0x44]
        - command: 0
        - data: 0x99
        - read: [0x99, 0x22]
        - data: 0x77
        - command: 0
        - read: [0, 0x99, 0x22, 0x33, 0x77]

  - name: dummy read after a write, 80 bus
    checks: "Datasheet: the dummy read returns the data just written, and steps the column"
    steps:
      - init: {bus: 80}
      - *dummy_read_after_a_write

  - name: status between reads, 68 bus
    checks: "Datasheet: only data reads reload the latch and step the column"
    steps:
      - init
      - &status_between_reads
        - data: [0x11, 0x22]
        - command: 0
        - status: {busy: 0}
        - read: [0, 0x11]
        - status: {busy: 0}
        - read: 0x22

  - name: status between reads, 80 bus
    checks: "Datasheet: only data reads reload the latch and step the column"
    steps:
      - init: {bus: 80}
      - *status_between_reads

  - name: status bits, 68 bus
    checks: "Command table: status ADC is 1 for forward and ON/OFF is 1 for off; commands end within the cycle"
    steps:
      - init
      - &status_bits
        - status: {busy: 0, adc: 1, off: 0, reset: 0}
        - command: 0xA1
        - status: {busy: 0, adc: 0, off: 0, reset: 0}
        - command: 0xAE
        - status: {busy: 0, adc: 0, off: 1, reset: 0}
        - command: 0xA0
        - status: {busy: 0, adc: 1, off: 1, reset: 0}
        - command: 0xAF
        - status: {busy: 0, adc: 1, off: 0, reset: 0}

  - name: status bits, 80 bus
    checks: "Command table: status ADC is 1 for forward and ON/OFF is 1 for off; commands end within the cycle"
    steps:
      - init: {bus: 80}
      - *status_bits

  - name: the status byte
    checks: "Command table: the low four bits of the status are 0, whatever the registers hold"
    steps:
      - init
      - command: [0xDF, 0xBB, 0x4F, 0xA5, 0xA9, 0xE0]
      - [{set: {A0: 0, RW: 1}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {pins: {DB: 0x40}}

  - name: undefined commands
    checks: "Project-defined: an undefined command only enters the holding latch"
    steps:
      - init
      - command: [0xB9, 7]
      - data: [0x11, 0x22]
      - command: [7, 0x81, 0x9F, 0xA3, 0xA7, 0xAA, 0xAC, 0xB0, 0xBC, 0xBF, 0xE1, 0xE3, 0xE6, 0xEF, 0xF2]
      - expect: {violation: undefined-command}
      - status: {busy: 0, adc: 1, off: 0, reset: 0}
      - read: [0xF2, 0x11, 0x22]
      - expect: {pins: {U1_SEG: 0, SAVE: 0}}

# Several chips on one bus, and the pin CS. On the 80 bus E is RD and RW is WR.
format: 1
chip: sed1520
config: {panel: 202x32, clock: aa}
tests:
  - name: three chips, 68 bus
    checks: "TERMINAL DESCRIPTION: each chip takes only the accesses made while its CS is low"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &three_chips
        - [select: all, command: 0xAF, data: [0, 0], command: 0]
        - [select: 1, data: 0x11, select: 2, data: 0x22, command: 0xA1, select: 3, data: 0x33, command: 0xAE]
        - [select: [1, 3], data: 0x13, select: all, command: 2, data: 0xAA, command: 0]
        - [select: 1, read: [any, 0x11, 0x13, 0xAA], status: {adc: 1, off: 0}]
        - [select: 2, read: [any, 0x22, 0x00, 0xAA], status: {adc: 0, off: 0}]
        - [select: 3, read: [any, 0x33, 0x13, 0xAA], status: {adc: 1, off: 1}]

  - name: three chips, 80 bus
    checks: "TERMINAL DESCRIPTION: each chip takes only the accesses made while its CS is low"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *three_chips

  - name: three chips, oa
    checks: "TERMINAL DESCRIPTION: without a pin CS, each chip takes only the accesses on its own E"
    config: {clock: oa}
    steps:
      - [*bus_68, *three_chips]

  - name: 68 bus with CS high
    checks: "TERMINAL DESCRIPTION: while CS is high the chip neither drives DB nor takes an access"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - &park [data: [0x11, 0x22], command: 0, set: {CS: 1, A0: 1}]
      - &no_read_68 [set: {RW: 1, DB: z}, wait: 1us, set: {E: 1}, wait: 1us, expect: {pins: {DB: z}}, set: {E: 0}, wait: 1us]
      - &no_write_68 [set: {RW: 0, DB: 0xAF}, wait: 1us, set: {E: 1}, wait: 1us, set: {E: 0}, wait: 1us]
      - [set: {A0: 0}, *no_read_68, *no_write_68]
      - &untouched [status: {off: 1}, read: [0, 0x11, 0x22]]

  - name: 80 bus with CS high
    checks: "TERMINAL DESCRIPTION: while CS is high the chip neither drives DB nor takes an access"
    config: {panel: 61x16}
    steps:
      - [*bus_80, *park]
      - &no_read_80 [set: {DB: z}, wait: 1us, set: {E: 0}, wait: 1us, expect: {pins: {DB: z}}, set: {E: 1}, wait: 1us]
      - &no_write_80 [set: {DB: 0xAF}, wait: 1us, set: {RW: 0}, wait: 1us, set: {RW: 1}, wait: 1us]
      - [set: {A0: 0}, *no_read_80, *no_write_80, *untouched]

  - name: an 18 kHz SED1521 has CS
    checks: "PAD LOCATION: pad 74 of the SED1521 is CS with either type of clock"
    config: {panel: 141x16, clock: oa}
    steps:
      - [*bus_68, select: 2, set: {CS2: 1}, command: 0xAF]
      - [set: {A0: 0, RW: 1}, wait: 1us, set: {E2: 1}, wait: 1us, expect: {pins: {DB: z}}]
      - [set: {E2: 0}, wait: 1us, set: {CS2: 0}, status: {off: 1}]

# The 8-bit bus at pin level, and both buses at the limits of the AC characteristics. The rounds of a repeat meet the
# clock of a core at every phase.
format: 1
chip: hd44780
tests:
  - name: a write is taken as E falls
    checks: "AC CHARACTERISTICS (1): the data counts only round the fall of E"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x01}
      - wait: 1us
      - set: {E: 1}
      - wait: 100us
      - set: {DB: 0x93}
      - wait: 1us
      - set: {E: 0}
      - wait: 1us
      - set: {DB: z}
      - wait: 100us
      - status: {busy: 0, address: 0x13}

  - name: nothing happens without E
    checks: "INTERFACE PIN FUNCTIONS: E enables every read and write"
    steps:
      - init
      - set: {RS: 1, DB: 0x41}
      - wait: 1us
      - set: {RS: 0, DB: 0x85}
      - wait: 1us
      - set: {RW: 1, DB: z}
      - wait: 1us
      - expect: {pins: {DB: z}}
      - status: {busy: 0, address: 0}

  - name: RS and RW choose the register
    checks: "INTERFACE PIN FUNCTIONS: RS chooses between data and instructions or status, and the chip drives DB only in a read"
    steps:
      - [init, command: 0x95]
      - [set: {RS: 1, RW: 0, DB: 0xC6}, &rise [wait: 1us, set: {E: 1}, wait: 1us], &fall [set: {E: 0}, wait: 100us]]
      - [set: {RS: 0, RW: 0, DB: 0x95}, *rise, *fall]
      - [set: {RS: 0, RW: 1, DB: z}, *rise, expect: {pins: {DB: 0x15}}, *fall, &silent {expect: {pins: {DB: z}}}]
      - [set: {RS: 1, RW: 1}, *rise, expect: {pins: {DB: 0xC6}}, *fall, *silent]
      - [set: {RS: 1, RW: 0}, *rise, *silent, set: {DB: 0x41}, wait: 1us, *fall]
      - [set: {RS: 0, RW: 0, DB: z}, *rise, *silent, set: {DB: 0x80}, wait: 1us, *fall]

  - name: the access time
    checks: "AC CHARACTERISTICS (2): DB is valid from 100 ns after E rises until it falls, and is free by the next cycle"
    steps:
      - [init, command: 0xC5, set: {RS: 0, RW: 1}, wait: 1us]
      - repeat:
          times: 21
          steps:
            - [set: {E: 1}, wait: 100ns, expect: {pins: {DB: 0x45}}, wait: 50ns, expect: {pins: {DB: 0x45}}]
            - [set: {E: 0}, wait: 250ns, *silent, wait: 1ns]

  - name: the shortest times, 4 bits
    checks: "AC CHARACTERISTICS (1): the 4-bit bus works with every time at its minimum"
    steps:
      - [init: {bus: 4}, host: {timing: minimum}]
      - &at_every_phase
        repeat:
          times: 21
          steps:
            - [command: 0x95, data: [0x5A, 0xA5], command: 0x95, read: [0x5A, 0xA5], status: {address: 0x17}]
            - [command: 0x95, data: [0x00, 0xFF], command: 0x95, read: [0x00, 0xFF], wait: 1ns]

  - name: the shortest times, 8 bits
    checks: "AC CHARACTERISTICS (1): the 8-bit bus works with every time at its minimum"
    steps: [init, host: {timing: minimum}, *at_every_phase]

  - name: the shortest writes, hd44780u
    checks: "HD44780U Bus Timing Characteristics: writes work on both buses with every time at its minimum"
    config: {variant: hd44780u}
    steps:
      - init: {bus: 8}
      - &quick_writes
        repeat:
          times: 21
          steps:
            - [host: {timing: minimum}, command: 0x95, data: [0x5A, 0xA5], command: 0x95]
            - [host: {timing: relaxed}, read: [0x5A, 0xA5], command: 0x95, data: [0x00, 0x00], wait: 1ns]
      - [command: 0x28, *quick_writes]

  - name: the shortest reads, hd44780u
    checks: "HD44780U Bus Timing Characteristics: a read works with E high for 230 ns in a cycle of 500 ns"
    config: {variant: hd44780u}
    steps:
      - [init, command: 0xC5, set: {RS: 0, RW: 1}, wait: 40ns]
      - repeat:
          times: 21
          steps: [set: {E: 1}, wait: 230ns, expect: {pins: {DB: 0x45}}, set: {E: 0}, wait: 270ns, *silent, wait: 1ns]

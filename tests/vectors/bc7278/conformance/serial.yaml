# How commands go in on MOSI, and how the key map comes out on MISO.
format: 1
chip: bc7278
tests:
  - name: address, then data
    checks: "1. Data Format: a command is an address byte and then a data byte, each with its highest bit first"
    steps:
      - bits: "0001 1011  0010 0101"
      - bits: "0000 0000  0111 1001"
      - expect: {segments: [0x86, 0, 0x6D, 0]}

  - name: 64 kbit/s
    checks: "SPI Port: the port works in both directions at 64 kbit/s"
    steps:
      - [press: [S14, S9, S7, S0], wait: 100ms, host: {clock: 64kHz}]
      - command: [0x1B, 0x01, 0x1B, 0x12, 0x1B, 0x23, 0x1B, 0x34]
      - keys: [S14, S9, S7, S0]
      - expect: {text: "1234"}

  - name: the shortest T1 and T2
    checks: "2. Timing: half a period is enough between two bytes, and between two commands"
    steps:
      - wait: 10us
      - &zero [set: {CLK: 0, MOSI: 0}, wait: 7812ns, set: {CLK: 1}, wait: 7813ns]
      - [*zero, *zero]
      - &one [set: {CLK: 0, MOSI: 1}, wait: 7812ns, set: {CLK: 1}, wait: 7813ns]
      - [*one, *zero, *one, *one, *zero, *zero, *zero, *one, *zero, *one, *zero, *one]
      - [*zero, *zero, *zero, *zero, *zero, *zero, *one, *zero, *one, *zero, *zero, *one, *one, *zero, *zero, *one]
      - expect: {text: " 54"}

  - name: a slow clock
    checks: "1. SPI Port: the clock has a highest rate, but no lowest"
    steps:
      - [press: [S12, S3], wait: 100ms, host: {clock: 1kHz}]
      - [command: [0x1B, 0x39], keys: [S12, S3]]
      - expect: {text: "   9"}

  - name: MISO in both phases
    checks: "1. Data Format: during any command MISO gives the key map, S15 first, with a new bit at each fall of CLK"
    steps:
      - [press: [S15, S13, S10, S9, S8, S3, S0], wait: 100ms]
      - &closed
        - set: {CLK: 0}
        - &stays_low [wait: 2us, expect: {pins: {MISO: 0}}, wait: 5813ns, expect: {pins: {MISO: 0}}]
        - [set: {CLK: 1}, *stays_low]
      - &open
        - set: {CLK: 0}
        - &stays_high [wait: 2us, expect: {pins: {MISO: 1}}, wait: 5813ns, expect: {pins: {MISO: 1}}]
        - [set: {CLK: 1}, *stays_high]
      - &s13_to_s0
        - [*closed, *open, *open, *closed, *closed, *closed]
        - [*open, *open, *open, *open, *closed, *open, *open, *closed]
      - expect: {text: "8."}   # the command was 00H 00H
      - [set: {MOSI: 1}, *closed, *open, *s13_to_s0]   # and this one is FFH FFH

  - name: MISO changes only as CLK falls
    checks: "2. Timing: the data changes at the falling edge, so that a host can sample it at the rising edge"
    steps:
      - [set: {S: 0x5555}, wait: 100ms, keys: 0xAAAA]
      - measure:
          steps: [command: [0x1B, 0x01, 0x1C, 0x07, 0x1D, 0xFF, 0x18, 0x00], wait: 20ms, keys: 0xAAAA]
          times: [{from: MISO changes, to: CLK falls, within: 2us}]
          counts: [{of: MISO changes, min: 80, max: 80}]

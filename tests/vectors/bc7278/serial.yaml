# How bits go in on MOSI and come out on MISO.
format: 1
chip: bc7278
tests:
  - name: address, then data
    checks: "Datasheet: a command is an address byte and a data byte, highest bit first"
    steps:
      - bits: "0001 1011  0010 0101"
      - bits: "0000 0000  0111 1001"
      - expect: {segments: [0x86, 0, 0x6D, 0]}

  - name: the 16th rise
    checks: "Project-defined: a command takes effect on its 16th rise of CLK"
    steps:
      - bits: "0001 1011  0000 011"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 1}}]
      - expect: {text: ""}
      - set: {CLK: 1}
      - expect: {text: "7"}

  - name: MOSI changes as CLK rises
    checks: "Datasheet: MOSI is sampled while CLK is low, so it may change as CLK rises"
    steps:
      - &zero [{wait: 10us}, {set: {CLK: 0, MOSI: 0}}, {wait: 10us}, {set: {CLK: 1, MOSI: 1}}]
      - [*zero, *zero]
      - &one [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 10us}, {set: {CLK: 1, MOSI: 0}}]
      - [*one, *zero, *one, *one]
      - [*zero, *zero, *zero, *one, *zero, *one, *one, *zero]
      - expect: {text: " 6"}

  - name: MOSI changes late in the low half
    checks: "Datasheet: MOSI is sampled on average while CLK is low"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 9us}, {set: {MOSI: 1}}, {wait: 1us}, {set: {CLK: 1}}]
      - [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 9us}, {set: {MOSI: 0}}, {wait: 1us}, {set: {CLK: 1}}]
      - expect: {text: "1", hints: [mosi-late]}

  - name: MOSI changes early in the low half
    checks: "Datasheet: MOSI is sampled on average while CLK is low"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 3us}, {set: {MOSI: 1}}, {wait: 7us}, {set: {CLK: 1}}]
      - [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 3us}, {set: {MOSI: 0}}, {wait: 7us}, {set: {CLK: 1}}]
      - expect: {text: "2"}

  - name: CLK trails MOSI
    checks: "Datasheet: a host may change MOSI as CLK rises, and so may do it a clock of the core sooner"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 1}}, {wait: 8us}, {set: {MOSI: 0}}, {wait: 30ns}, {set: {CLK: 1}}]
      - [{wait: 8us}, {set: {CLK: 0}}, {wait: 8us}, {set: {MOSI: 1}}, {wait: 30ns}, {set: {CLK: 1}}]
      - expect: {text: "2"}

  - name: CLK rings
    checks: "Project-defined: a ring of under 10 ns within 40 ns of an edge is no bit"
    steps:
      - bits: "0001 1011  0000"
      - set: {MOSI: 1}
      - repeat:
          times: 4
          steps:
            - [{wait: 8007ns}, {set: {CLK: 0}}, {wait: 30ns}, {set: {CLK: 1}}, {wait: 9ns}, {set: {CLK: 0}}]
            - [{wait: 8007ns}, {set: {CLK: 1}}, {wait: 30ns}, {set: {CLK: 0}}, {wait: 9ns}, {set: {CLK: 1}}]
      - wait: 30ms
      - expect: {text: "F"}

  - name: CLK low from power-on
    checks: "Project-defined: every rise counts as a bit, and MISO gives 1 until a map has been latched"
    steps:
      - set: {CLK: 0, S: 0xFFFF}
      - wait: 26ms
      - set: {CLK: 1}
      - wait: 5us
      - repeat: {times: 15, steps: [{bits: "0"}, {expect: {pins: {MISO: 1}}}]}
      - expect: {text: "8."}
      - keys: 0x0000

  - name: MISO in both phases
    checks: "Datasheet: MISO gives the map during any command, S15 first, changing as CLK falls"
    steps:
      - press: [S15, S13, S10, S9, S8, S3, S0]
      - wait: 26ms
      - expect: {pins: {MISO: 1}}
      - &closed
        - set: {CLK: 0}
        - &stays_low [{wait: 1us}, {expect: {pins: {MISO: 0}}}, {wait: 9us}, {expect: {pins: {MISO: 0}}}]
        - set: {CLK: 1}
        - *stays_low
      - &open
        - set: {CLK: 0}
        - &stays_high [{wait: 1us}, {expect: {pins: {MISO: 1}}}, {wait: 9us}, {expect: {pins: {MISO: 1}}}]
        - set: {CLK: 1}
        - *stays_high
      - [*closed, *open, *open, *closed, *closed, *closed]
      - [*open, *open, *open, *open, *closed, *open, *open, *closed]
      - expect: {text: "8."}   # the command was 00 00
      - wait: 15ms
      - expect: {pins: {MISO: 0}}   # S0 is held until the next fall

  - name: first fall before the map changes
    checks: "Project-defined: the first fall of a command latches the map for all 16 bits"
    steps:
      - press: [S15, S14, S0]
      - wait: 16.244ms   # the fall is 1 us before tick 65
      - keys: []
      - keys: [S15, S14, S0]

  - name: first fall after the map changes
    checks: "Project-defined: the map is latched no earlier than the first fall of a command"
    steps:
      - press: [S15, S14, S0]
      - wait: 16.246ms   # the fall is 1 us after tick 65
      - keys: [S15, S14, S0]

  - name: the dummy command
    checks: "Datasheet: FF FF reads the keys and changes nothing"
    steps:
      - command: [0x1B, 0x01, 0x1B, 0x12, 0x1B, 0x23, 0x1B, 0x34]
      - command: [0xFF, 0xFF]
      - keys: []
      - expect: {text: "1234", hints: []}

  - name: a slow clock
    checks: "Datasheet: the bit rate has no minimum, as long as CLK is never silent for 28 ms"
    steps:
      - host: {clock: 250Hz}
      - command: [0x1B, 0x39]
      - expect: {text: "   9"}

# When a chip drives CL and FR.
format: 1
chip: sed1520
tests:
  - name: CL and FR with an oscillator
    checks: "Project-defined: an OA master drives CL and FR from power-on, and in power save too"
    config: {panel: 202x32}
    steps:
      - &from_the_master {expect: {pins: {CL_OE: 0b001, FR_OE: 0b001}}}
      - [init, *from_the_master]
      - [{select: all}, {command: [0xAE, 0xA5]}, {wait: 1ms}, *from_the_master]  # power save

  - name: CL and FR with a clock from the board
    checks: "Project-defined: an AA master drives FR from power-on, and in power save too"
    config: {panel: 202x32, clock: aa}
    steps:
      - &only_fr {expect: {pins: {CL_OE: 0b000, FR_OE: 0b001}}}
      - [init, *only_fr]
      - [{select: all}, {command: [0xAE, 0xA5]}, {wait: 1ms}, *only_fr]

# When a chip drives its two-way pins. Each round is a little longer than a whole number of the core's
# clocks, so the rounds meet that clock at every phase.
format: 1
chip: sed1520
tests:
  - name: DB on the 68 bus
    checks: "Datasheet: DB is valid 90 ns after E rises, and is let go within 60 ns of its fall"
    config: {panel: 61x16, clock: aa}
    steps:
      - [init, {data: 0x5A}, {command: 0xA8}, {set: {CS: 0, A0: 0, RW: 1, DB: z}}]
      - repeat:
          times: 21
          steps:
            - [{wait: 851ns}, {expect: {pins: {DB: z}}}]
            - [{set: {E: 1}}, {wait: 90ns}, {expect: {pins: {"DB[3:0]": 0}}}]
            - [{wait: 1us}, {expect: {pins: {"DB[3:0]": 0}}}]
            - [{set: {E: 0}}, {wait: 60ns}, {expect: {pins: {DB: z}}}]

  - name: DB on the 80 bus
    checks: "Datasheet: DB is valid 90 ns after RD falls, and is let go within 60 ns of its rise"
    config: {panel: 61x16, clock: aa}
    steps:
      - [{init: {bus: 80}}, {set: {CS: 0, A0: 0, DB: z}}]
      - repeat:
          times: 21
          steps:
            - [{wait: 851ns}, {expect: {pins: {DB: z}}}]
            - [{set: {E: 0}}, {wait: 90ns}, {expect: {pins: {"DB[3:0]": 0}}}]
            - [{wait: 1us}, {expect: {pins: {"DB[3:0]": 0}}}]
            - [{set: {E: 1}}, {wait: 60ns}, {expect: {pins: {DB: z}}}]

  - name: CL and FR with an oscillator
    checks: "Datasheet: an OA master drives CL and FR, and its slaves only listen"
    config: {panel: 202x32}
    steps:
      - &from_the_master {expect: {pins: {CL_OE: 0b001, FR_OE: 0b001}}}
      - [init, *from_the_master]
      - [{select: all}, {command: [0xAE, 0xA5]}, {wait: 1ms}, *from_the_master]  # power save

  - name: CL and FR with a clock from the board
    checks: "Datasheet: on the AA type CL is an input of every chip, and the master drives FR"
    config: {panel: 202x32, clock: aa}
    steps:
      - &only_fr {expect: {pins: {CL_OE: 0b000, FR_OE: 0b001}}}
      - [init, *only_fr]
      - [{select: all}, {command: [0xAE, 0xA5]}, {wait: 1ms}, *only_fr]

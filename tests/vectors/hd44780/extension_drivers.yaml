# CL1, CL2 and D, tick by tick. A tick is 4 us, 15 ms is tick 3750, and pins are looked at 1 us after the tick named.
# A byte with its delay takes 50 us. Dot column c of a row whose last dot enters on tick L is on D after tick L+40-c.
format: 1
chip: hd44780
config: {fosc: 250kHz}
tests:
  - name: CL2
    checks: "Project-defined: CL2 is low at power-on, rises on every tick and falls half a tick later"
    steps:
      - wait: 3.9us
      - repeat:
          times: 420
          steps:
            - expect: {pins: {CL2: 0}}
            - wait: 200ns
            - expect: {pins: {CL2: 1}}
            - wait: 1.8us
            - expect: {pins: {CL2: 1}}
            - wait: 200ns
            - expect: {pins: {CL2: 0}}
            - wait: 1.8us

  - name: CL1 with one line
    checks: "Project-defined: CL1 rises on the tick where a row's last dot enters, and falls on the next"
    steps:
      - wait: 1us
      - repeat: {times: 405, steps: [{expect: {pins: {CL1: 0}}}, {wait: 4us}]}
      - repeat:  # from tick 405
          times: 9
          steps:
            - expect: {pins: {CL1: 1}}
            - wait: 4us
            - repeat: {times: 399, steps: [{expect: {pins: {CL1: 0}}}, {wait: 4us}]}

  - name: CL1 with two lines
    checks: "Project-defined: on these ticks, with two lines a row is latched every 200 ticks"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - command: 0x38
      - wait: 10571us
      - repeat:  # from tick 6405
          times: 17
          steps:
            - expect: {pins: {CL1: 1}}
            - wait: 4us
            - repeat: {times: 199, steps: [{expect: {pins: {CL1: 0}}}, {wait: 4us}]}

  - name: D carries the ninth character last
    checks: "Project-defined: on these ticks, SEG1-40 keep the first 8 characters, and D carries the rest, last address first"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C, 0x88]
      - data: "bJ"  # top rows: #.... and ..###
      - wait: 11.131ms
      - expect: {pins: {D: 0}}                                # tick 6595
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 6596
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 6597
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 6598
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6599
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6600
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6601
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6602
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6603
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6604
      - wait: 4us
      - expect: {pins: {D: 1, CL1: 1}}                        # tick 6605
      - wait: 4us
      - expect: {pins: {D: 0, CL1: 0, SEG: 0}}                # tick 6606

  - name: D starts a row at position 79
    checks: "Project-defined: with one line a row runs from position 79 down, each character's rightmost dot first"
    steps:
      - wait: 15ms
      - command: [0x0C, 0xCF]
      - data: "d"  # top row: ....#
      - wait: 10.631ms
      - expect: {pins: {D: 0}}                                # tick 6445
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 6446: read on 6405, entered on 6406
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6447

  - name: D starts a row at position 39
    checks: "Project-defined: with two lines a row runs from position 39 down, each character's rightmost dot first"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C, 0xE7]
      - data: "d"  # top row: ....#
      - wait: 10.585ms
      - expect: {pins: {D: 0}}                                # tick 6446: the first line is blank
      - wait: 6396us
      - expect: {pins: {D: 0}}                                # tick 8045
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 8046: read on 8005, entered on 8006
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 8047

  - name: the latched dots leave through D
    checks: "Project-defined: every tick shifts the 40 stages, and D takes the dot that leaves the last"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C]
      - data: "b      d"  # top rows: #.... and ....#
      - wait: 10.921ms
      - expect: {pins: {D: 0}}                                # tick 6605
      - wait: 4us
      - expect: {pins: {D: 1, SEG: 0x80_0000_0001}}           # tick 6606
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6607
      - wait: 148us
      - expect: {pins: {D: 0}}                                # tick 6644
      - wait: 4us
      - expect: {pins: {D: 1}}                                # tick 6645
      - wait: 4us
      - expect: {pins: {D: 0}}                                # tick 6646

  - name: D is steady as CL2 falls
    checks: "Project-defined: a dot is on D from 300 ns before the fall of CL2 in its tick to 300 ns after"
    steps:
      - wait: 15ms
      - command: [0x0C, 0xCF]
      - data: "d"
      - wait: 10.6357ms
      - expect: {pins: {D: 1, CL2: 1}}                        # tick 6446
      - wait: 600ns
      - expect: {pins: {D: 1, CL2: 0}}

  - name: D is dark while the display is off
    checks: "Project-defined: D and SEG are dark on every tick while the display is off, and light within two rows of D=1"
    steps:
      - wait: 15ms
      - repeat: {times: 80, steps: [{data: 0xFF}]}
      - wait: 1us
      - repeat: {times: 400, steps: [{expect: {pins: {D: 0, SEG: 0}}}, {wait: 4us}]}
      - command: 0x0C
      - wait: 3.2ms
      - repeat: {times: 400, steps: [{expect: {pins: {D: 1, SEG: 0xFF_FFFF_FFFF}}}, {wait: 4us}]}

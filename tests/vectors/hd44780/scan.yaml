# COM, SEG and M, tick by tick. A tick is 4 us, 15 ms is tick 3750, and pins are looked at 1 us after the tick named.
# A byte with its delay takes 50 us. Frames start on ticks 5, 3205 and 6405, so a Function Set at 15 ms first shows in
# the third. SEG1 is bit 0, so a binary SEG is the mirror image of the dots.
format: 1
chip: hd44780
config: {fosc: 250kHz}
tests:
  - name: the first row
    checks: "Project-defined: COM and SEG are 0 until tick 406, and the commons are scanned while the display is off"
    steps:
      - wait: 1621us
      - expect: {pins: {COM: 0, SEG: 0, M: 0}}                # tick 405
      - wait: 4us
      - expect: {pins: {COM: 1, SEG: 0, M: 1}}                # tick 406
      - wait: 1596us
      - expect: {pins: {COM: 1}}                              # tick 805
      - wait: 4us
      - expect: {pins: {COM: 2}}                              # tick 806

  - name: duty 1 in 8
    checks: "Project-defined: on these ticks, one line of 5x8 has 8 rows of 400 ticks; COM9-16 stay deselected; M reverses once a frame"
    steps:
      - wait: 1625us
      - expect: {pins: {COM: 0x0001, M: 1}}                   # tick 406
      - wait: 1600us
      - expect: {pins: {COM: 0x0002, M: 1}}                   # tick 806
      - wait: 1600us
      - expect: {pins: {COM: 0x0004, M: 1}}                   # tick 1206
      - wait: 1600us
      - expect: {pins: {COM: 0x0008, M: 1}}                   # tick 1606
      - wait: 1600us
      - expect: {pins: {COM: 0x0010, M: 1}}                   # tick 2006
      - wait: 1600us
      - expect: {pins: {COM: 0x0020, M: 1}}                   # tick 2406
      - wait: 1600us
      - expect: {pins: {COM: 0x0040, M: 1}}                   # tick 2806
      - wait: 1600us
      - expect: {pins: {COM: 0x0080, M: 1}}                   # tick 3206
      - wait: 1596us
      - expect: {pins: {COM: 0x0080, M: 1}}                   # tick 3605
      - wait: 4us
      - expect: {pins: {COM: 0x0001, M: 0}}                   # tick 3606
      - wait: 12.796ms
      - expect: {pins: {COM: 0x0080, M: 0}}                   # tick 6805
      - wait: 4us
      - expect: {pins: {COM: 0x0001, M: 1}}                   # tick 6806

  - name: duty 1 in 11
    checks: "Project-defined: on these ticks, one line of 5x10 has 11 rows of 400 ticks; COM12-16 stay deselected; M reverses once a frame"
    steps:
      - wait: 15ms
      - command: 0x34
      - wait: 12.175ms
      - expect: {pins: {COM: 0x0001, M: 1}}                   # tick 6806
      - wait: 1600us
      - expect: {pins: {COM: 0x0002, M: 1}}                   # tick 7206
      - wait: 1600us
      - expect: {pins: {COM: 0x0004, M: 1}}                   # tick 7606
      - wait: 1600us
      - expect: {pins: {COM: 0x0008, M: 1}}                   # tick 8006
      - wait: 1600us
      - expect: {pins: {COM: 0x0010, M: 1}}                   # tick 8406
      - wait: 1600us
      - expect: {pins: {COM: 0x0020, M: 1}}                   # tick 8806
      - wait: 1600us
      - expect: {pins: {COM: 0x0040, M: 1}}                   # tick 9206
      - wait: 1600us
      - expect: {pins: {COM: 0x0080, M: 1}}                   # tick 9606
      - wait: 1600us
      - expect: {pins: {COM: 0x0100, M: 1}}                   # tick 10006
      - wait: 1600us
      - expect: {pins: {COM: 0x0200, M: 1}}                   # tick 10406
      - wait: 1600us
      - expect: {pins: {COM: 0x0400, M: 1}}                   # tick 10806
      - wait: 1596us
      - expect: {pins: {COM: 0x0400, M: 1}}                   # tick 11205
      - wait: 4us
      - expect: {pins: {COM: 0x0001, M: 0}}                   # tick 11206

  - name: duty 1 in 16
    checks: "Project-defined: on these ticks, two lines have 16 rows of 200 ticks; M reverses once a frame"
    steps:
      - wait: 15ms
      - command: 0x38
      - wait: 11.375ms
      - expect: {pins: {COM: 0x0001, M: 1}}                   # tick 6606
      - wait: 800us
      - expect: {pins: {COM: 0x0002, M: 1}}                   # tick 6806
      - wait: 800us
      - expect: {pins: {COM: 0x0004, M: 1}}                   # tick 7006
      - wait: 800us
      - expect: {pins: {COM: 0x0008, M: 1}}                   # tick 7206
      - wait: 800us
      - expect: {pins: {COM: 0x0010, M: 1}}                   # tick 7406
      - wait: 800us
      - expect: {pins: {COM: 0x0020, M: 1}}                   # tick 7606
      - wait: 800us
      - expect: {pins: {COM: 0x0040, M: 1}}                   # tick 7806
      - wait: 800us
      - expect: {pins: {COM: 0x0080, M: 1}}                   # tick 8006
      - wait: 800us
      - expect: {pins: {COM: 0x0100, M: 1}}                   # tick 8206
      - wait: 800us
      - expect: {pins: {COM: 0x0200, M: 1}}                   # tick 8406
      - wait: 800us
      - expect: {pins: {COM: 0x0400, M: 1}}                   # tick 8606
      - wait: 800us
      - expect: {pins: {COM: 0x0800, M: 1}}                   # tick 8806
      - wait: 800us
      - expect: {pins: {COM: 0x1000, M: 1}}                   # tick 9006
      - wait: 800us
      - expect: {pins: {COM: 0x2000, M: 1}}                   # tick 9206
      - wait: 800us
      - expect: {pins: {COM: 0x4000, M: 1}}                   # tick 9406
      - wait: 800us
      - expect: {pins: {COM: 0x8000, M: 1}}                   # tick 9606
      - wait: 796us
      - expect: {pins: {COM: 0x8000, M: 1}}                   # tick 9805
      - wait: 4us
      - expect: {pins: {COM: 0x0001, M: 0}}                   # tick 9806

  - name: N overrides F in the scan
    checks: "Project-defined: on these ticks, with N=1 the duty is 1/16 whatever F is"
    steps:
      - wait: 15ms
      - command: 0x3C
      - wait: 11.375ms
      - expect: {pins: {COM: 0x0001}}                         # tick 6606
      - wait: 12ms
      - expect: {pins: {COM: 0x8000}}                         # tick 9606
      - wait: 800us
      - expect: {pins: {COM: 0x0001}}                         # tick 9806

  - name: a duty change just in time
    checks: "Project-defined: the scan takes N and F as it reads a frame's first character"
    steps:
      - wait: 25596us
      - command: 0x38  # accepted after tick 6399, in effect on 6400
      - wait: 775us
      - expect: {pins: {COM: 0x0080}}                         # tick 6605
      - wait: 4us
      - expect: {pins: {COM: 0x0001}}                         # tick 6606

  - name: a duty change just too late
    checks: "Project-defined: an instruction takes effect after its slot tick's read, and a frame keeps its duty"
    steps:
      - wait: 25600us
      - command: 0x38  # accepted after tick 6400, in effect on 6405
      - wait: 1571us
      - expect: {pins: {COM: 0x0080}}                         # tick 6805
      - wait: 4us
      - expect: {pins: {COM: 0x0001}}                         # tick 6806
      - wait: 11.2ms
      - expect: {pins: {COM: 0x0080}}                         # tick 9606
      - wait: 800us
      - expect: {pins: {COM: 0x0001}}                         # tick 9806: the next frame has short rows

  - name: a frame of 16 rows is finished
    checks: "Project-defined: the scan keeps N and F for the whole frame"
    steps:
      - wait: 15ms
      - command: 0x38
      - wait: 11ms
      - command: 0x34  # after tick 6512
      - wait: 12.325ms
      - expect: {pins: {COM: 0x8000}}                         # tick 9606
      - wait: 1596us
      - expect: {pins: {COM: 0x8000}}                         # tick 10005
      - wait: 4us
      - expect: {pins: {COM: 0x0001}}                         # tick 10006
      - wait: 16ms
      - expect: {pins: {COM: 0x0400}}                         # tick 14006

  - name: segments of one line
    checks: "Project-defined: on these ticks, SEG1-40 carry one row of the first 8 characters while its common is selected"
    steps:
      - wait: 15ms
      - command: 0x0C
      - data: "FL     J#"
      - wait: 11.725ms
      - expect: {pins: {COM: 0x01, SEG: 0b11100_00000_00000_00000_00000_00000_00001_11111}}  # tick 6806
      - wait: 1600us
      - expect: {pins: {COM: 0x02, SEG: 0b01000_00000_00000_00000_00000_00000_00001_00001}}  # tick 7206
      - wait: 1600us
      - expect: {pins: {COM: 0x04, SEG: 0b01000_00000_00000_00000_00000_00000_00001_00001}}  # tick 7606
      - wait: 1600us
      - expect: {pins: {COM: 0x08, SEG: 0b01000_00000_00000_00000_00000_00000_00001_01111}}  # tick 8006
      - wait: 1600us
      - expect: {pins: {COM: 0x10, SEG: 0b01000_00000_00000_00000_00000_00000_00001_00001}}  # tick 8406
      - wait: 1600us
      - expect: {pins: {COM: 0x20, SEG: 0b01001_00000_00000_00000_00000_00000_00001_00001}}  # tick 8806
      - wait: 1600us
      - expect: {pins: {COM: 0x40, SEG: 0b00110_00000_00000_00000_00000_00000_11111_00001}}  # tick 9206
      - wait: 1600us
      - expect: {pins: {COM: 0x80, SEG: 0b00000_00000_00000_00000_00000_00000_00000_00000}}  # tick 9606

  - name: segments of two lines
    checks: "Project-defined: on these ticks, COM1-8 belong to the first line and COM9-16 to the second"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C]
      - data: "F"
      - command: 0xC0
      - data: "Lp"
      - wait: 11.121ms
      - expect: {pins: {COM: 0x0080, SEG: 0b00000_00000}}     # tick 6605
      - wait: 4us
      - expect: {pins: {COM: 0x0001, SEG: 0b00000_11111}}     # tick 6606
      - wait: 796us
      - expect: {pins: {COM: 0x0001, SEG: 0b00000_11111}}     # tick 6805
      - wait: 4us
      - expect: {pins: {COM: 0x0002, SEG: 0b00000_00001}}     # tick 6806
      - wait: 5600us
      - expect: {pins: {COM: 0x0100, SEG: 0b00000_00001}}     # tick 8206
      - wait: 1600us
      - expect: {pins: {COM: 0x0400, SEG: 0b01111_00001}}     # tick 8606
      - wait: 3200us
      - expect: {pins: {COM: 0x4000, SEG: 0b00001_11111}}     # tick 9406

  - name: segments of the tall font
    checks: "Project-defined: on these ticks, in 5x10 COM9 and COM10 carry the descender, and COM11 the cursor"
    steps:
      - wait: 15ms
      - command: [0x34, 0x0E]
      - data: 0xE7
      - wait: 23.275ms
      - expect: {pins: {COM: 0x0080, SEG: 0b00000_10000}}     # tick 9606
      - wait: 1600us
      - expect: {pins: {COM: 0x0100, SEG: 0b00000_10000}}     # tick 10006
      - wait: 1600us
      - expect: {pins: {COM: 0x0200, SEG: 0b00000_01110}}     # tick 10406
      - wait: 1600us
      - expect: {pins: {COM: 0x0400, SEG: 0b11111_00000}}     # tick 10806

  # Row 3 of the second frame reads display position p on tick 4400 - 5p, and reaches SEG on tick 4406.
  - name: display on, early in a slot
    checks: "Project-defined: an instruction takes effect on the next slot tick, after that tick's character is read"
    steps:
      - wait: 15ms
      - &eight_blocks {data: [0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF]}
      - wait: 2100us
      - command: 0x0C  # accepted after tick 4375, in effect on 4380
      - wait: 75us
      - expect: {pins: {COM: 0x04, SEG: 0b11111_11111_11111_11111}}  # tick 4406

  - name: display on, late in a slot
    checks: "Project-defined: an instruction takes effect on the next slot tick, after that tick's character is read"
    steps:
      - wait: 15ms
      - *eight_blocks
      - wait: 2116us
      - command: 0x0C  # accepted after tick 4379, in effect on 4380
      - wait: 59us
      - expect: {pins: {COM: 0x04, SEG: 0b11111_11111_11111_11111}}  # tick 4406

  - name: display on, in the next slot
    checks: "Project-defined: an instruction takes effect on the next slot tick, after that tick's character is read"
    steps:
      - wait: 15ms
      - *eight_blocks
      - wait: 2120us
      - command: 0x0C  # accepted after tick 4380, in effect on 4385
      - wait: 55us
      - expect: {pins: {COM: 0x04, SEG: 0b11111_11111_11111}}  # tick 4406

  - name: a write just before its cell is read
    checks: "Project-defined: a data write reaches RAM on the next slot tick"
    steps:
      - wait: 15ms
      - command: 0x0C
      - wait: 2526us
      - data: 0xFF  # accepted after tick 4394, in effect on 4395
      - wait: 3us
      - expect: {pins: {COM: 0x04, SEG: 0b11111}}             # tick 4407

  - name: a write as its cell is read
    checks: "Project-defined: a data write reaches RAM after that slot tick's character has been read"
    steps:
      - wait: 15ms
      - command: 0x0C
      - wait: 2530us
      - data: 0xFF  # accepted after tick 4395, in effect on 4400
      - wait: 3us
      - expect: {pins: {COM: 0x04, SEG: 0b00000}}             # tick 4408
      - wait: 1592us
      - expect: {pins: {COM: 0x08, SEG: 0b11111}}             # tick 4806

  - name: clear blanks every cell at once
    checks: "Project-defined: Clear, like all else, takes effect on the next slot tick"
    steps:
      - wait: 15ms
      - *eight_blocks
      - command: 0x0C
      - wait: 2066us
      - host: {pace: none}
      - command: 0x01  # accepted after tick 4379, in effect on 4380
      - wait: 107us
      - expect: {pins: {COM: 0x04, SEG: 0xFF_FFF0_0000}}      # tick 4406
      - wait: 1600us
      - expect: {pins: {COM: 0x08, SEG: 0}}                   # tick 4806

  - name: M on hd44780u, long rows
    checks: "Project-defined: on hd44780u M falls as a row's first dot enters, and rises with its second half"
    config: {variant: hd44780u}
    steps:
      - wait: 821us
      - expect: {pins: {M: 0}}                                # tick 205
      - wait: 4us
      - expect: {pins: {M: 1}}                                # tick 206
      - wait: 796us
      - expect: {pins: {M: 1, COM: 0x00}}                     # tick 405
      - wait: 4us
      - expect: {pins: {M: 0, COM: 0x01}}                     # tick 406
      - wait: 796us
      - expect: {pins: {M: 0}}                                # tick 605
      - wait: 4us
      - expect: {pins: {M: 1}}                                # tick 606
      - wait: 11.996ms
      - expect: {pins: {M: 1, COM: 0x80}}                     # tick 3605
      - wait: 4us
      - expect: {pins: {M: 0, COM: 0x01}}                     # tick 3606

  - name: M on hd44780u, short rows
    checks: "Project-defined: on these ticks, the HD44780U reverses M within each row"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - command: 0x38
      - wait: 10.571ms
      - expect: {pins: {M: 1}}                                # tick 6405
      - wait: 4us
      - expect: {pins: {M: 0}}                                # tick 6406
      - wait: 396us
      - expect: {pins: {M: 0}}                                # tick 6505
      - wait: 4us
      - expect: {pins: {M: 1}}                                # tick 6506
      - wait: 396us
      - expect: {pins: {M: 1}}                                # tick 6605
      - repeat:
          times: 16
          steps: [{wait: 4us}, {expect: {pins: {M: 0}}}, {wait: 400us}, {expect: {pins: {M: 1}}}, {wait: 396us}]

  - name: M on hd44780u, tall font
    checks: "Project-defined: on these ticks, the HD44780U reverses M within each row"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - command: 0x34
      - wait: 10.571ms
      - expect: {pins: {M: 1}}                                # tick 6405
      - repeat:
          times: 12
          steps:
            - wait: 800us
            - expect: {pins: {M: 0}}
            - wait: 4us
            - expect: {pins: {M: 1}}
            - wait: 796us

  - name: a screen expectation takes 9300 ticks
    checks: "Bench: a screen expectation lets 9,300 ticks pass, once for each expect"
    steps:
      - wait: 1us
      - expect: {text: ["", ""], dots: []}
      - wait: 1220us
      - expect: {pins: {COM: 0x40}}                           # tick 9605
      - wait: 4us
      - expect: {pins: {COM: 0x80}}                           # tick 9606

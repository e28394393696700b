# CL, FR, COM and SEG, tick by tick. Tick n comes at n x 500 us with aa and n x 55.6 us with oa, and pins are looked at
# 1 to 2 us after the tick named. A byte takes 2 us. SEG0 is bit 0, so a binary SEG is the mirror image of the dots.
format: 1
chip: sed1520
config: {panel: 122x32, clock: aa}
tests:
  - name: CL, aa
    checks: "Project-defined: CL is low at power-on, rises on each tick and falls half a tick later; aa is 2 kHz"
    steps:
      - wait: 499us
      - expect: {pins: {CL: 0}}
      - wait: 2us
      - expect: {pins: {CL: 1}}
      - wait: 248us
      - expect: {pins: {CL: 1}}
      - wait: 2us
      - expect: {pins: {CL: 0}}
      - wait: 248us
      - expect: {pins: {CL: 0}}
      - wait: 2us
      - expect: {pins: {CL: 1}}

  - name: CL, oa
    checks: "Project-defined: with oa, CL is low at power-on and runs at exactly 18 kHz"
    config: {clock: oa}
    steps:
      - wait: 55us
      - expect: {pins: {CL: 0}}                                     # 55 us
      - wait: 2us
      - expect: {pins: {CL: 1}}                                     # 57 us
      - wait: 26us
      - expect: {pins: {CL: 1}}                                     # 83 us
      - wait: 2us
      - expect: {pins: {CL: 0}}                                     # 85 us
      - wait: 9914us
      - expect: {pins: {CL: 0}}                                     # 9999 us
      - wait: 2us
      - expect: {pins: {CL: 1}}                                     # 10001 us

  - name: aa at duty 1 in 32
    checks: "Project-defined: the scan starts in row 0 with FR low, so at 1/32 FR toggles on every 32nd tick"
    steps:
      - wait: 501us
      - expect: {pins: {FR: 0, U1_COM: 0x0002, U2_COM: 0x0000}}     # tick 1
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0004, U2_COM: 0x0000}}     # tick 2
      - wait: 2500us
      - expect: {pins: {FR: 0, U1_COM: 0x0080, U2_COM: 0x0000}}     # tick 7
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0100, U2_COM: 0x0000}}     # tick 8
      - wait: 3500us
      - expect: {pins: {FR: 0, U1_COM: 0x8000, U2_COM: 0x0000}}     # tick 15
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x8000}}     # tick 16
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x4000}}     # tick 17
      - wait: 3000us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x0100}}     # tick 23
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x0080}}     # tick 24
      - wait: 3000us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x0002}}     # tick 30
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0000, U2_COM: 0x0001}}     # tick 31
      - wait: 500us
      - expect: {pins: {FR: 1, U1_COM: 0x0001, U2_COM: 0x0000}}     # tick 32
      - wait: 15500us
      - expect: {pins: {FR: 1, U1_COM: 0x0000, U2_COM: 0x0001}}     # tick 63
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0001, U2_COM: 0x0000}}     # tick 64

  - name: aa at duty 1 in 16
    checks: "Project-defined: at 1/16 FR toggles on every 16th tick, and A9H lengthens the frame in progress"
    steps:
      - wait: 1100us
      - [{select: all}, {command: 0xA8}]
      - wait: 6399us
      - expect: {pins: {FR: 0, U1_COM: 0x8000, U2_COM: 0}}          # tick 15
      - wait: 500us
      - expect: {pins: {FR: 1, U1_COM: 0x0001, U2_COM: 0}}          # tick 16
      - wait: 7500us
      - expect: {pins: {FR: 1, U1_COM: 0x8000, U2_COM: 0}}          # tick 31
      - wait: 500us
      - expect: {pins: {FR: 0, U1_COM: 0x0001, U2_COM: 0}}          # tick 32
      - command: 0xA9
      - wait: 7998us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x8000}}          # tick 48

  - name: oa at duty 1 in 32
    checks: "Project-defined: with oa a line lasts 8 ticks at 1/32"
    config: {clock: oa}
    steps:
      - wait: 390us
      - expect: {pins: {FR: 0, U1_COM: 0x0001, U2_COM: 0}}          # tick 7
      - wait: 56us
      - expect: {pins: {FR: 0, U1_COM: 0x0002, U2_COM: 0}}          # tick 8
      - wait: 6611us
      - expect: {pins: {FR: 0, U1_COM: 0x8000, U2_COM: 0}}          # tick 127
      - wait: 56us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x8000}}          # tick 128
      - wait: 444us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x4000}}          # tick 136
      - wait: 6611us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x0001}}          # tick 255
      - wait: 56us
      - expect: {pins: {FR: 1, U1_COM: 0x0001, U2_COM: 0}}          # tick 256
      - wait: 14166us
      - expect: {pins: {FR: 1, U1_COM: 0, U2_COM: 0x0001}}          # tick 511
      - wait: 56us
      - expect: {pins: {FR: 0, U1_COM: 0x0001, U2_COM: 0}}          # tick 512

  - name: oa at duty 1 in 16
    checks: "Project-defined: with oa a line lasts 16 ticks at 1/16"
    config: {panel: 61x16, clock: oa}
    steps:
      - wait: 200us
      - command: 0xA8
      - wait: 633us
      - expect: {pins: {FR: 0, U1_COM: 0x0001}}                     # tick 15
      - wait: 55us
      - expect: {pins: {FR: 0, U1_COM: 0x0002}}                     # tick 16
      - wait: 13278us
      - expect: {pins: {FR: 0, U1_COM: 0x8000}}                     # tick 255
      - wait: 56us
      - expect: {pins: {FR: 1, U1_COM: 0x0001}}                     # tick 256
      - wait: 833us
      - expect: {pins: {FR: 1, U1_COM: 0x0001}}                     # tick 271
      - wait: 56us
      - expect: {pins: {FR: 1, U1_COM: 0x0002}}                     # tick 272

  - name: segments of three chips
    checks: "Project-defined: the segments of all three chips follow ADC Select at once, within a line"
    config: {panel: 202x32}
    steps:
      - wait: 1100us
      - [{select: all}, {command: 0xAF}, {data: [0x08, 0x18]}, {command: 60}, {data: [0x10, 0, 0, 0x10, 0x10]}]
      - [{command: 79}, {data: 0x08}]
      - wait: 379us
      - expect: {pins: {U1_SEG: 3, U2_SEG: 3, "U2_SEG[79:64]": 0x8000, U3_SEG: 3}}  # tick 3
      - [{command: 0xA1}, {wait: 1us}]
      - expect: {pins: {U1_SEG: 1, U2_SEG: 1, "U2_SEG[79:64]": 0xC000, U3_SEG: 1}}
      - wait: 497us
      - expect: {pins: {U1_SEG: 0x98000, U2_SEG: 0x98000, "U2_SEG[79:64]": 0x4000}}  # tick 4
      - [{command: 0xA0}, {wait: 1us}]
      - expect: {pins: {U1_SEG: 0x1000000000000002, U2_SEG: 0x9000000000000002, "U2_SEG[79:64]": 1}}
      - wait: 497us
      - expect: {pins: {U1_SEG: 0, U2_SEG: 0, "U2_SEG[79:64]": 0, U3_SEG: 0}}  # tick 5

  - name: modes act at once
    checks: "Project-defined: SEG and COM follow display on/off and static drive at once"
    steps:
      - wait: 1100us
      - data: [0x08, 0x00, 0x08]
      - wait: 395us
      - expect: {pins: {U1_SEG: 0, U1_COM: 8}}                      # tick 3
      - [{command: 0xAF}, {wait: 1us}, {expect: {pins: {U1_SEG: 0b101, U1_COM: 8}}}]
      - [{command: 0xA5}, {wait: 1us}, {expect: {pins: {U1_SEG: 0x1FFFFFFFFFFFFFFF, U1_COM: 0xFFFF, SAVE: 0}}}]
      - expect: {pins: {U2_SEG: 0, U2_COM: 0}}
      - [{command: 0xA4}, {wait: 1us}, {expect: {pins: {U1_SEG: 0b101, U1_COM: 8}}}]
      - [{command: 0xAE}, {wait: 1us}, {expect: {pins: {U1_SEG: 0, U1_COM: 8}}}]

  - name: static drive keeps scanning
    checks: "Project-defined: only power save stops the scan"
    steps:
      - wait: 1100us
      - [{select: all}, {command: [0xAF, 0xA5]}]
      - wait: 15397us
      - expect: {pins: {FR: 1, U1_COM: 0xFFFF, U2_COM: 0xFFFF, U2_SEG: 0x1FFFFFFFFFFFFFFF}}  # tick 33
      - [{command: 0xA4}, {wait: 1us}, {expect: {pins: {U1_COM: 2, U2_COM: 0}}}]

  - name: a write waits for the next line
    checks: "Project-defined: the latch takes a line from RAM only when that line starts"
    config: {clock: oa}
    steps:
      - wait: 200us
      - command: 0xAF
      - data: 0x03
      - wait: 186us
      - expect: {pins: {U1_SEG: 0, U1_COM: 1}}                      # tick 7
      - wait: 56us
      - expect: {pins: {U1_SEG: 0b01, U1_COM: 2}}                   # tick 8
      - command: 0
      - data: [0x00, 0x06]
      - wait: 383us
      - expect: {pins: {U1_SEG: 0b01, U1_COM: 2}}                   # tick 15
      - wait: 55us
      - expect: {pins: {U1_SEG: 0b10, U1_COM: 4}}                   # tick 16

  - name: a write just before the line
    checks: "Project-defined: the latch takes the line from RAM as CL rises, not as the tick is planned"
    steps:
      - wait: 1100us
      - command: 0xAF
      - wait: 393us
      - data: 0x08
      - wait: 4us
      - expect: {pins: {U1_SEG: 1, U1_COM: 8}}                      # tick 3

  - name: the start line waits for FR
    checks: "Project-defined: a new start line shows from the very tick on which FR toggles"
    steps:
      - wait: 1100us
      - [{select: all}, {command: 0xAF}, {data: [0x01, 0x20]}, {command: 0xBB}, {data: 0x80}, {command: 0xC5}]
      - wait: 1389us
      - expect: {pins: {U1_SEG: 0b010, U2_SEG: 0b010, U1_COM: 0x20}}  # tick 5
      - wait: 13000us
      - expect: {pins: {U1_SEG: 0b100, U2_SEG: 0b100, FR: 0}}       # tick 31
      - wait: 500us
      - expect: {pins: {U1_SEG: 0b010, U2_SEG: 0b010, FR: 1}}       # tick 32
      - command: 0xDF
      - wait: 12998us
      - expect: {pins: {U1_SEG: 0b100, U2_SEG: 0b100, FR: 1}}       # tick 58
      - wait: 500us
      - expect: {pins: {U1_SEG: 0b001, U2_SEG: 0b001, FR: 1}}       # tick 59
      - wait: 2500us
      - expect: {pins: {U1_SEG: 0b100, U2_SEG: 0b100, FR: 0}}       # tick 64
      - wait: 500us
      - expect: {pins: {U1_SEG: 0b001, U2_SEG: 0b001, FR: 0}}       # tick 65

  - name: a duty change before CL falls
    checks: "Project-defined: at 1/16 a frame is due from any row of 15 or more"
    steps:
      - wait: 10245us                                               # 10245 us: row 20
      - command: 0xA8
      - wait: 254us
      - expect: {pins: {FR: 1, U1_COM: 1, U2_COM: 0}}               # tick 21

  - name: a duty change after CL falls
    checks: "Project-defined: each tick is planned as CL falls before it"
    steps:
      - wait: 10252us                                               # 10252 us: row 20
      - command: 0xA8
      - wait: 247us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x0400}}          # tick 21
      - wait: 500us
      - expect: {pins: {FR: 1, U1_COM: 1, U2_COM: 0}}               # tick 22

  - name: a duty change late in a line
    checks: "Project-defined: at 1/32 a line is due from any count of 7 or more"
    config: {clock: oa}
    steps:
      - wait: 200us
      - command: 0xA8
      - wait: 355us
      - expect: {pins: {U1_COM: 1}}                                 # tick 10
      - command: 0xA9
      - wait: 54us
      - expect: {pins: {U1_COM: 2}}                                 # tick 11
      - wait: 388us
      - expect: {pins: {U1_COM: 2}}                                 # tick 18
      - wait: 56us
      - expect: {pins: {U1_COM: 4}}                                 # tick 19

  - name: a slave at 1 in 16, aa
    checks: "Project-defined: a slave's commons depend on its row alone, whatever its duty"
    steps:
      - wait: 1100us
      - [{select: 2}, {command: 0xA8}]
      - wait: 6899us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x8000}}          # tick 16
      - wait: 7500us
      - expect: {pins: {FR: 0, U1_COM: 0, U2_COM: 0x0001}}          # tick 31
      - wait: 500us
      - expect: {pins: {FR: 1, U1_COM: 1, U2_COM: 0}}               # tick 32

  - name: a master at 1 in 16, oa
    checks: "Project-defined: each chip times its lines from its own duty"
    config: {clock: oa}
    steps:
      - wait: 200us
      - command: 0xA8
      - wait: 6911us
      - expect: {pins: {FR: 0, U1_COM: 0x0100, U2_COM: 0x8000}}     # tick 128
      - wait: 7055us
      - expect: {pins: {FR: 0, U1_COM: 0x8000, U2_COM: 0x0001}}     # tick 255
      - wait: 56us
      - expect: {pins: {FR: 1, U1_COM: 0x0001, U2_COM: 0}}          # tick 256

  - name: resets leave the scan alone
    checks: "Project-defined: no reset touches the row, the line counter, the line latch or FR"
    steps:
      - wait: 1100us
      - data: [0x20, 0x40, 0x80]
      - wait: 17395us
      - expect: {pins: {FR: 1, U1_COM: 0x20}}                       # tick 37
      - [{command: [0xE2, 0xAF]}, {wait: 1us}]
      - expect: {pins: {FR: 1, U1_COM: 0x20, U1_SEG: 0b001}}
      - wait: 495us
      - expect: {pins: {FR: 1, U1_COM: 0x40, U1_SEG: 0b010}}        # tick 38
      - [{set: {RES: 0}}, {wait: 1us}, {set: {RES: 1}}, {wait: 1us}, {command: 0xAF}, {wait: 1us}]
      - expect: {pins: {FR: 1, U1_COM: 0x40, U1_SEG: 0b010}}
      - wait: 495us
      - expect: {pins: {FR: 1, U1_COM: 0x80, U1_SEG: 0b100}}        # tick 39

  - name: a command that ends just before CL falls
    checks: "Project-defined: as CL falls, a chip plans the next tick from its state then"
    config: {clock: aa, panel: 61x16}
    steps:
      - [{wait: 7748us}, {set: {DB: 0xA8}}, {wait: 1us}, {set: {E: 1}}]
      - [{wait: 990ns}, {set: {E: 0}}]                              # CL falls at 7,750 us, in row 15
      - wait: 252us
      - expect: {pins: {FR: 1}}                                     # tick 16 ends a 1/16 frame

  - name: RES just after CL falls
    checks: "Project-defined: as CL falls, a chip plans the next tick from its state then"
    config: {clock: aa, panel: 61x16}
    steps:
      - [{wait: 7700us}, {command: 0xA8}]
      - [{wait: 48010ns}, {set: {RES: 0}}]                          # too late to restore 1/32 duty
      - wait: 252us
      - expect: {pins: {FR: 1}}

  - name: a write that ends just after a line starts
    checks: "Project-defined: RAM writes wait for the next line"
    config: {clock: aa, panel: 61x16}
    steps:
      - [{wait: 1100us}, {command: 0xAF}]
      - [{wait: 397us}, {set: {CS: 0, A0: 1, DB: 0xFF}}, {wait: 500ns}, {set: {E: 1}}]
      - [{wait: 510ns}, {set: {E: 0}}]                              # line 3 starts at 1,500 us
      - [{wait: 1us}, {expect: {pins: {U1_SEG: 0}}}]
      - [{wait: 500us}, {expect: {pins: {U1_SEG: 1}}}]

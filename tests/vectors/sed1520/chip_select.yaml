# Several chips on one bus.
format: 1
chip: sed1520
config: {panel: 202x32}
tests:
  - name: three chips, oa
    checks: "Datasheet: without a CS pin, each chip takes only the accesses on its own E"
    steps:
      - init
      - &apart
        - data: 0x11                                                # init leaves chip 1 selected
        - [{select: 2}, {data: 0x22}, {command: 0xA1}]
        - [{select: 3}, {data: 0x33}, {command: 0xAE}]
        - [{select: [1, 3]}, {data: 0x13}]
        - [{select: all}, {command: 2}, {data: 0xAA}, {command: 0}]
        - [{select: 1}, {read: [0, 0x11, 0x13, 0xAA]}, {status: {adc: 1, off: 0}}]
        - [{select: 2}, {read: [0, 0x22, 0x00, 0xAA]}, {status: {adc: 0, off: 0}}]
        - [{select: 3}, {read: [0, 0x33, 0x13, 0xAA]}, {status: {adc: 1, off: 1}}]

  - name: three chips, aa, 68 bus
    checks: "Datasheet: each chip takes only the accesses made while its CS is low"
    config: {clock: aa}
    steps:
      - init
      - *apart

  - name: three chips, aa, 80 bus
    checks: "Datasheet: each chip takes only the accesses made while its CS is low"
    config: {clock: aa}
    steps:
      - init: {bus: 80}
      - *apart

  - name: E pins count from the left
    checks: "Project-defined: with oa the chips are selected by E1, E2 and E3"
    steps:
      - [{wait: 200us}, {set: {DB: 0xA5}}, {wait: 1us}]
      - [{set: {E3: 1}}, {wait: 1us}, {set: {E3: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b100}}}]
      - [{set: {E2: 1}}, {wait: 1us}, {set: {E2: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b110}}}]
      - [{set: {E1: 1}}, {wait: 1us}, {set: {E1: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b111}}}]

  - name: CS pins count from the left
    checks: "Project-defined: with aa the chips are selected by CS1, CS2 and CS3"
    config: {clock: aa}
    steps:
      - [{wait: 1100us}, {set: {DB: 0xA5, CS1: 1, CS2: 1}}]
      - &strobe [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {pins: {SAVE: 0b100}}
      - [{set: {CS2: 0}}, *strobe, {expect: {pins: {SAVE: 0b110}}}]
      - [{set: {CS1: 0}}, *strobe, {expect: {pins: {SAVE: 0b111}}}]

  - name: 80 bus with oa
    checks: "Project-defined: WR is shared and there is no CS, so every chip takes every write"
    steps:
      - init: {bus: 80}
      - [{select: 2}, {data: [0x11, 0x22]}, {command: 0}]
      - [{select: 1}, {read: [0, 0x11, 0x22]}]
      - [{select: 2}, {read: [0, 0x11, 0x22]}]
      - [{select: 3}, {read: [0, 0x11, 0x22]}]

  - name: Reset goes to one chip, RES to all
    checks: "Datasheet: the chips share RES, but a command reaches only the selected chip"
    steps:
      - init
      - [{select: 2}, {command: 0xE2}, {status: {reset: 1}}]
      - [{select: 1}, {status: {reset: 0}}]
      - reset: 68
      - [{select: 1}, {status: {off: 1}}, {select: 2}, {status: {off: 1}}, {select: 3}, {status: {off: 1}}]

  - name: an 18 kHz SED1521 has CS
    checks: "Datasheet: pad 74 of the SED1521 is CS with either type of clock"
    config: {panel: 141x16, clock: oa}
    steps:
      - init
      - select: 2
      - set: {CS2: 1}
      - command: 0xAE
      - [{set: {A0: 0, RW: 1}}, {wait: 1us}, {set: {E2: 1}}, {wait: 1us}]
      - expect: {pins: {DB: z}}
      - [{set: {E2: 0}}, {wait: 1us}, {set: {CS2: 0}}]
      - status: {off: 0}

# Several chips on one bus.
format: 1
chip: sed1520
config: {panel: 202x32}
tests:
  - name: E pins count from the left
    checks: "Bench: with oa the chips are selected by E1, E2 and E3"
    steps:
      - [{wait: 200us}, {set: {DB: 0xA5}}, {wait: 1us}]
      - [{set: {E3: 1}}, {wait: 1us}, {set: {E3: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b100}}}]
      - [{set: {E2: 1}}, {wait: 1us}, {set: {E2: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b110}}}]
      - [{set: {E1: 1}}, {wait: 1us}, {set: {E1: 0}}, {wait: 1us}, {expect: {pins: {SAVE: 0b111}}}]

  - name: CS pins count from the left
    checks: "Bench: with aa the chips are selected by CS1, CS2 and CS3"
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
      - [{set: {A0: 1, DB: 0x11}}, &write [{wait: 1us}, {set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 1us}]]
      - [{set: {DB: 0x22}}, *write, {select: all}, {command: 0}]
      - [{select: 1}, {read: [0, 0x11, 0x22]}]
      - [{select: 2}, {read: [0, 0x11, 0x22]}]
      - [{select: 3}, {read: [0, 0x11, 0x22]}]

  - name: Reset goes to one chip, RES to all
    checks: "Project-defined: the selected chip alone shows RESET in the cycle after the command, and RES reaches every chip"
    steps:
      - init
      - [{select: 2}, {command: 0xE2}, {status: {reset: 1}}]
      - [{select: 1}, {status: {reset: 0}}]
      - reset: 68
      - [{select: 1}, {status: {off: 1}}, {select: 2}, {status: {off: 1}}, {select: 3}, {status: {off: 1}}]

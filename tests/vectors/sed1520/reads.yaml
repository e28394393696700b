# What the holding latch keeps where the datasheets do not say.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: undefined commands
    checks: "Project-defined: an undefined command only enters the holding latch"
    steps:
      - init
      - command: [0xB9, 7]
      - data: [0x11, 0x22]
      - command: [7, 0x81, 0x9F, 0xA3, 0xA7, 0xAA, 0xAC, 0xB0, 0xBC, 0xBF, 0xE1, 0xE3, 0xE6, 0xEF, 0xF2]
      - expect: {violation: undefined-command}
      - status: {busy: 0, adc: 1, off: 0, reset: 0}
      - read: [0xF2, 0x11, 0x22]
      - expect: {pins: {U1_SEG: 0, SAVE: 0}}

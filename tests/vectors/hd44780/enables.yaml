# When the chip drives DB. Each round is a little longer than a whole number of the core's
# clocks, so the rounds meet that clock at every phase.
format: 1
chip: hd44780
tests:
  - name: DB on the 8-bit bus
    checks: "Project-defined: DB is let go within 100 ns of the fall of E, at every phase of the clock"
    steps:
      - [init, {wait: 2ms}, {set: {RS: 0, RW: 1, DB: z}}]
      - repeat:
          times: 21
          steps:
            - [{wait: 801ns}, {expect: {pins: {DB: z}}}]
            - [{set: {E: 1}}, {wait: 100ns}, {expect: {pins: {DB: 0x00}}}]
            - [{wait: 1us}, {expect: {pins: {DB: 0x00}}}]
            - [{set: {E: 0}}, {wait: 100ns}, {expect: {pins: {DB: z}}}]

  - name: DB on the 4-bit bus
    checks: "Project-defined: a 4-bit read drives DB7 to DB4 alone, for both nibbles"
    steps:
      - [{init: {bus: 4}}, {wait: 2ms}, {set: {RS: 0, RW: 1, DB: z}}]
      - repeat:
          times: 22
          steps:
            - [{wait: 801ns}, {expect: {pins: {DB: z}}}]
            - [{set: {E: 1}}, {wait: 100ns}, {expect: {pins: {"DB[7:4]": 0, "DB[3:0]": z}}}]
            - [{wait: 1us}, {expect: {pins: {"DB[7:4]": 0, "DB[3:0]": z}}}]
            - [{set: {E: 0}}, {wait: 100ns}, {expect: {pins: {DB: z}}}]

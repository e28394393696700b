# When the chips drive their two-way pins. Each round is a little longer than a whole number of the core's
# clocks, so the rounds meet that clock at every phase.
format: 1
chip: hd44780
tests:
  - name: DB on the 8-bit bus
    checks: "Datasheet: DB is valid 100 ns after E rises. Project-defined: it is let go as soon after E falls"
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
    checks: "Datasheet: a 4-bit read uses DB7 to DB4 alone, for both nibbles"
    steps:
      - [{init: {bus: 4}}, {wait: 2ms}, {set: {RS: 0, RW: 1, DB: z}}]
      - repeat:
          times: 22
          steps:
            - [{wait: 801ns}, {expect: {pins: {DB: z}}}]
            - [{set: {E: 1}}, {wait: 100ns}, {expect: {pins: {"DB[7:4]": 0, "DB[3:0]": z}}}]
            - [{wait: 1us}, {expect: {pins: {"DB[7:4]": 0, "DB[3:0]": z}}}]
            - [{set: {E: 0}}, {wait: 100ns}, {expect: {pins: {DB: z}}}]

  - name: SDA in an acknowledge
    checks: "Datasheet: the PCF8574 pulls SDA low from the eighth fall of SCL to the ninth, each within 3.4 us"
    config: {backpack: pcf8574}
    steps:
      - [{wait: 10us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      - &zero [{set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, &silent {expect: {pins: {SDA: z}}}, {set: {SCL: 0}}]
      - &one [{set: {SDA: z}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, *silent, {set: {SCL: 0}}]
      - [*zero, *zero, *one, *one, *one, *zero]  # 27H, to write
      - [{set: {SDA: z}}, {wait: 3.4us}, &pulls {expect: {pins: {SDA: 0}}}]
      - [{wait: 1.6us}, {set: {SCL: 1}}, {wait: 5us}, *pulls]
      - [{set: {SCL: 0}}, {wait: 3.4us}, *silent]

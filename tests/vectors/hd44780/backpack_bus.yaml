# The backpack's I2C bus, edge by edge.
format: 1
chip: hd44780
config: {backpack: pcf8574}
tests:
  - name: a STOP in a byte
    checks: "Hint: part-of-a-byte is given when a STOP cuts a byte short"
    steps:
      - i2c: {write: 0x58}
      - &start [{wait: 5us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      # These bits have no hold time, which the datasheet allows.
      - &address
        - &zero [{set: {SDA: 0}}, &clock [{wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SCL: 0}}]]
        - &one [{set: {SDA: z}}, *clock]
        - [*zero, *zero, *one, *one, *one, *zero, *one]
      - &seven_bits [*one, *zero, *one, *zero, *zero, *zero, *zero]
      - &stop [{set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SDA: z}}, {wait: 5us}]
      - i2c: {read: 0x50}
      - expect: {hints: [part-of-a-byte]}

  - name: a START in a byte
    checks: "Hint: part-of-a-byte is given when a START cuts a byte short"
    steps:
      - i2c: {write: 0x58}
      - [*start, *address, *zero, *one, {wait: 5us}, {set: {SCL: 1}}]
      - [*start, *address, *seven_bits, *zero, *one, *stop]
      - i2c: {read: 0xA0}
      - expect: {hints: [part-of-a-byte]}

  - name: SDA moves just before SCL falls
    checks: "Project-defined: the chip bridges 300 ns of the fall of SCL, so this is no START or STOP"
    steps:
      - [*start, *address, {set: {SDA: z}}]
      - repeat:
          times: 2
          steps:
            - [{wait: 5us}, {set: {SCL: 1}}, {wait: 4.7us}, {set: {SDA: 0}}, {wait: 290ns}, {set: {SCL: 0}}]
            - [{wait: 5us}, {set: {SCL: 1}}, {wait: 4.7us}, {set: {SDA: z}}, {wait: 290ns}, {set: {SCL: 0}}]
      - [*zero, *zero, *zero, *zero, *one, *stop]
      - i2c: {read: 0xA0}
      - expect: {no_hints: [part-of-a-byte]}

  - name: ringing
    checks: "Project-defined: a ring on SCL is no clock"
    steps:
      - [*start, *address, *seven_bits, {set: {SDA: z}}, {wait: 5us}]
      - [{set: {SCL: 1}}, {wait: 18ns}, {set: {SCL: 0}}, {wait: 9ns}, {set: {SCL: 1}}, {wait: 5us}]
      - [{set: {SCL: 0}}, {wait: 18ns}, {set: {SCL: 1}}, {wait: 9ns}, {set: {SCL: 0}}]
      - [*one, *stop]
      - i2c: {read: 0xA1}

  - name: 400 kHz
    checks: "Hint: a bus of over 100 kHz and up to 400 kHz works, and is given fast-i2c"
    steps:
      - i2c: {write: 0x58, read: 0x50, rate: 100kHz}
      - expect: {no_hints: [fast-i2c]}
      - i2c: {write: 0xA8, read: 0xA0, rate: 400kHz}
      - expect: {hints: [fast-i2c]}

  - name: scl-rate
    checks: "Rule, PCF8574 bus timing: the fast mode's clock is at most 400 kHz"
    steps:
      - *start
      - repeat: {times: 2, steps: [{wait: 1.5us}, {set: {SCL: 1}}, {wait: 1us}, {set: {SCL: 0}}]}
      - expect: {hints: [fast-i2c]}
      - [{wait: 1.44us}, {set: {SCL: 1}}]
      - expect: {violation: scl-rate}

  - name: scl-width
    checks: "Rule, PCF8574 bus timing: in the fast mode SCL is high for 0.6 us, and the project asks that it be low for 1.25 us"
    steps:
      - *start
      - [{wait: 1.25us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SCL: 0}}]
      - expect: {violation: scl-width}
      - [*clock, {wait: 1.22us}, {set: {SCL: 1}}]
      - expect: {violation: scl-width}

  - name: sda-setup
    checks: "Rule, PCF8574 bus timing: in the fast mode SDA is set up for 100 ns"
    steps:
      - *start
      - [{wait: 5us}, {set: {SDA: z}}, {wait: 100ns}, {set: {SCL: 1}}, {wait: 5us}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 95ns}, {set: {SCL: 1}}]
      - expect: {violation: sda-setup}

  - name: START and STOP at their limits
    checks: "Rule, PCF8574 bus timing: in the fast mode a START is set up and held, and a STOP set up, for 0.6 us"
    steps:
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{set: {SDA: z}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SDA: 0}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SDA: z}}, {wait: 1.25us}, {set: {SDA: 0}}]
      - [{wait: 5us}, {set: {SCL: 0}}]
      - expect: {hints: [fast-i2c]}

  - name: start-stop-timing
    checks: "Rule, PCF8574 bus timing: the same times, and that of the free bus, each a little too short"
    steps:
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 580ns}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}
      - [{set: {SDA: z}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SDA: z}}, {wait: 5us}, {set: {SDA: 0}}]
      - expect: {violation: start-stop-timing}
      - [{wait: 5us}, {set: {SDA: z}}, {wait: 1.2us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}

  - name: the standard mode earns no hint
    checks: "Hint: whole bytes at the shortest times of 100 kHz get neither fast-i2c nor part-of-a-byte"
    steps:
      - [*start, *address, *seven_bits, *one, *one, *stop]
      - [host: {timing: minimum}, init, data: "Hi", command: 0x80, read: "Hi"]
      - expect: {no_hints: [fast-i2c, part-of-a-byte]}

  - name: SDA is let go at once
    checks: "Project-defined: the chip ends its acknowledge within 1 us of the fall of SCL"
    steps: [*start, *address, wait: 1us, expect: {pins: {SDA: z}}]

# The backpack's I2C bus, edge by edge.
format: 1
chip: hd44780
config: {backpack: pcf8574}
tests:
  - name: a byte lands as SCL rises in its acknowledge
    checks: "Datasheet: the ports change at the ninth rise of SCL, and the chip pulls SDA low round it"
    steps:
      - &start [{wait: 5us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      # These bits have no hold time, which the datasheet allows.
      - &address
        - &zero [{set: {SDA: 0}}, &clock [{wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SCL: 0}}]]
        - &one [{set: {SDA: z}}, *clock]
        - [*zero, *zero, *one, *one, *one, *zero, *one]
      - &seven_bits [*one, *zero, *one, *zero, *zero, *zero, *zero]
      - *one
      - wait: 5us
      - expect: {pins: {SDA: 0, P3: 1}}
      - [{set: {SCL: 1}}, {wait: 5us}]
      - expect: {pins: {SDA: 0, P: 0xA1}}
      - [{set: {SCL: 0}}, {wait: 1us}]
      - expect: {pins: {SDA: 1}}
      - &stop [{set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SDA: z}}, {wait: 5us}]
      - i2c: {read: 0xA1}
      - expect: {no_hints: [part-of-a-byte, fast-i2c]}

  - name: a STOP in a byte
    checks: "Datasheet: a part of a byte does nothing"
    steps:
      - i2c: {write: 0x58}
      - [*start, *address, *seven_bits, *stop]
      - i2c: {read: 0x58}
      - expect: {hints: [part-of-a-byte]}

  - name: a START in a byte
    checks: "Datasheet: a START begins a new transfer, whatever was under way"
    steps:
      - i2c: {write: 0x58}
      - [*start, *address, *zero, *one, {wait: 5us}, {set: {SCL: 1}}]
      - [*start, *address, *seven_bits, *zero, *one, *stop]
      - i2c: {read: 0xA0}
      - expect: {hints: [part-of-a-byte]}

  - name: clocks after a STOP
    checks: "Datasheet: the chip ignores SCL until the next START"
    steps:
      - i2c: {write: 0x58}
      - [{wait: 5us}, {set: {SCL: 0}}, *address, *seven_bits, *zero, *one, *stop]
      - i2c: {read: 0x58}

  - name: SDA moves just before SCL falls
    checks: "I2C standard: a device bridges 300 ns of the fall of SCL, so this is no START or STOP"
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

  - name: 100 kHz at its limits
    checks: "Datasheet: the standard mode's times are enough"
    steps:
      - host: {timing: minimum}
      - init
      - data: "Hi"
      - command: 0x80
      - read: "Hi"
      - expect: {no_hints: [fast-i2c]}

  - name: 400 kHz
    checks: "Project-defined: a bus of over 100 kHz and up to 400 kHz works, and is given fast-i2c"
    steps:
      - i2c: {write: 0x58, read: 0x58, rate: 100kHz}
      - expect: {no_hints: [fast-i2c]}
      - i2c: {write: 0xA8, read: 0xA8, rate: 400kHz}
      - expect: {hints: [fast-i2c]}

  - name: scl-rate
    checks: "I2C standard: the fast mode's clock is at most 400 kHz"
    steps:
      - *start
      - repeat: {times: 2, steps: [{wait: 1.5us}, {set: {SCL: 1}}, {wait: 1us}, {set: {SCL: 0}}]}
      - expect: {hints: [fast-i2c]}
      - [{wait: 1.44us}, {set: {SCL: 1}}]
      - expect: {violation: scl-rate}

  - name: scl-width
    checks: "I2C standard: in the fast mode SCL is high for 0.6 us. Project-defined: it is low for 1.25 us"
    steps:
      - *start
      - [{wait: 1.25us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SCL: 0}}]
      - expect: {violation: scl-width}
      - [*clock, {wait: 1.22us}, {set: {SCL: 1}}]
      - expect: {violation: scl-width}

  - name: sda-setup
    checks: "I2C standard: in the fast mode SDA is set up for 100 ns"
    steps:
      - *start
      - [{wait: 5us}, {set: {SDA: z}}, {wait: 100ns}, {set: {SCL: 1}}, {wait: 5us}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 95ns}, {set: {SCL: 1}}]
      - expect: {violation: sda-setup}

  - name: START and STOP at their limits
    checks: "I2C standard: in the fast mode a START is set up and held, and a STOP set up, for 0.6 us"
    steps:
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{set: {SDA: z}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SDA: 0}}, {wait: 600ns}, {set: {SCL: 0}}]
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 600ns}, {set: {SDA: z}}, {wait: 1.25us}, {set: {SDA: 0}}]
      - [{wait: 5us}, {set: {SCL: 0}}]
      - expect: {hints: [fast-i2c]}

  - name: start-stop-timing
    checks: "I2C standard: the same times, and that of the free bus, each a little too short"
    steps:
      - [{wait: 5us}, {set: {SDA: 0}}, {wait: 580ns}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}
      - [{set: {SDA: z}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}
      - [{wait: 5us}, {set: {SCL: 1}}, {wait: 580ns}, {set: {SDA: z}}, {wait: 5us}, {set: {SDA: 0}}]
      - expect: {violation: start-stop-timing}
      - [{wait: 5us}, {set: {SDA: z}}, {wait: 1.2us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      - expect: {violation: start-stop-timing}

# The PCF8574's I2C bus, edge by edge. P3 is not connected, so it reads as it was written.
format: 1
chip: hd44780
config: {backpack: pcf8574, backpack_pins: "RS,RW,E,NC,DB4,DB5,DB6,DB7"}
tests:
  - name: a byte lands as SCL rises in its acknowledge
    checks: "PCF8574 write mode: the ports change within 4 us of the ninth rise of SCL, and not before it"
    steps:
      - i2c: {write: 0x58}
      - &start [{wait: 5us}, {set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 0}}]
      # These bits have no hold time, which the datasheet allows.
      - &address
        - &zero [{set: {SDA: 0}}, &clock [{wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SCL: 0}}]]
        - &one [{set: {SDA: z}}, *clock]
        - [*zero, *zero, *one, *one, *one, *zero, *one]
      - &seven_bits [*one, *zero, *one, *zero, *zero, *zero, *zero]
      - *one
      - wait: 5us
      - expect: {pins: {SDA: 0, P: 0x58}}
      - [{set: {SCL: 1}}, {wait: 4us}]
      - expect: {pins: {SDA: 0, P: 0xA1}}
      - [{wait: 1us}, {set: {SCL: 0}}, {wait: 3.4us}]
      - expect: {pins: {SDA: 1}}
      - &stop [{set: {SDA: 0}}, {wait: 5us}, {set: {SCL: 1}}, {wait: 5us}, {set: {SDA: z}}, {wait: 5us}]
      - i2c: {read: 0xA1}

  - name: a part of a byte
    checks: "PCF8574 I2C bus: a STOP or a START abandons a byte, and a START begins a new transfer"
    steps:
      - i2c: {write: 0x58}
      - [*start, *address, *seven_bits, *stop, i2c: {read: 0x58}]
      - [*start, *address, *zero, *one, wait: 5us, set: {SCL: 1}]
      - [*start, *address, expect: {pins: {P: 0x58}}, *seven_bits, *zero, *one, *stop, i2c: {read: 0xA0}]

  - name: clocks after a STOP
    checks: "PCF8574 I2C bus: the chip ignores SCL until the next START"
    steps:
      - i2c: {write: 0x58}
      - [{wait: 5us}, {set: {SCL: 0}}, *address, *seven_bits, *zero, *one, *stop]
      - i2c: {read: 0x58}

  - name: the acknowledge
    checks: "PCF8574 bus timing: the chip pulls SDA low from the eighth fall of SCL to the ninth, each within 3.4 us"
    steps:
      - *start
      - &lone_0 [set: {SDA: 0}, wait: 5us, set: {SCL: 1}, wait: 5us, &silent {expect: {pins: {SDA: z}}}, set: {SCL: 0}]
      - &lone_1 [set: {SDA: z}, wait: 5us, set: {SCL: 1}, wait: 5us, *silent, set: {SCL: 0}]
      - [*lone_0, *lone_0, *lone_1, *lone_1, *lone_1, *lone_0]  # 27H, to write
      - &pulled
        - [set: {SDA: z}, wait: 3.4us, &pulls {expect: {pins: {SDA: 0}}}]
        - [wait: 1.6us, set: {SCL: 1}, wait: 5us, *pulls, set: {SCL: 0}]
      - [wait: 3.4us, *silent, *stop]

  - name: the bits of a read
    checks: "PCF8574 bus timing: each bit is valid 3.4 us after SCL falls, and none follows the last byte"
    steps:
      - i2c: {write: 0x52}
      - [*start, *zero, *one, *zero, *zero, *one, *one, *one, *one, *pulled]  # 27H, to read
      - *pulled
      - &free [wait: 3.4us, *silent, wait: 1.6us, set: {SCL: 1}, wait: 5us, *silent, set: {SCL: 0}]
      - [*pulled, *free, *pulled, *pulled, *free, *pulled]
      - repeat: {times: 10, steps: *free}
      - *stop

  - name: 100 kHz at its limits
    checks: "PCF8574 bus timing: the standard mode's times are enough"
    steps:
      - host: {timing: minimum}
      - init
      - data: "Hi"
      - command: 0x80
      - read: "Hi"

  - name: spikes on SCL
    checks: "PCF8574 bus timing: a spike of 50 ns on SCL is no clock"
    steps:
      - repeat:
          times: 21  # the odd waits move the spikes across the clock of a core
          steps:
            - [i2c: {write: 0x58}, *start, *address]
            - [set: {SDA: z}, wait: 2.5us, set: {SCL: 1}, wait: 50ns, set: {SCL: 0}, *clock]
            - [set: {SDA: 0}, wait: 5us, set: {SCL: 1}, wait: 5us, set: {SCL: 0}, wait: 50ns, set: {SCL: 1}]
            - [wait: 5us, set: {SCL: 0}]
            - [*one, *zero, *zero, *zero, *zero, *one, *one, *stop]
            - [expect: {pins: {P: 0xA1}}, wait: 1ns]

  - name: spikes on SDA
    checks: "PCF8574 bus timing: a spike of 50 ns on SDA is no START or STOP"
    steps:
      - repeat:
          times: 21  # the odd waits move the spikes across the clock of a core
          steps:
            - [i2c: {write: 0x58}, *start, *address]
            - [set: {SDA: z}, wait: 5us, set: {SCL: 1}, wait: 5us, set: {SDA: 0}, wait: 50ns, set: {SDA: z}]
            - [wait: 5us, set: {SCL: 0}]
            - [set: {SDA: 0}, wait: 5us, set: {SCL: 1}, wait: 5us, set: {SDA: z}, wait: 50ns, set: {SDA: 0}]
            - [wait: 5us, set: {SCL: 0}]
            - [*one, *zero, *zero, *zero, *zero, *one, *one, *stop]
            - [expect: {pins: {P: 0xA1}}, wait: 1ns]

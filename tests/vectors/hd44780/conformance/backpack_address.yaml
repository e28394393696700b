# Which transfers the PCF8574 takes. P3 is not connected, so it reads as it was written.
format: 1
chip: hd44780
config: {backpack: pcf8574, backpack_pins: "RS,RW,E,NC,DB4,DB5,DB6,DB7"}
tests:
  - name: address 20H
    checks: "PCF8574 addressing: a PCF8574 strapped to 20H answers that address alone, and not the general call"
    config: {address: 20H}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x21, write: 0x51, ack: 0}
      - i2c: {address: 0x22, write: 0x51, ack: 0}
      - i2c: {address: 0x24, write: 0x51, ack: 0}
      - i2c: {address: 0x28, write: 0x51, ack: 0}
      - i2c: {address: 0x30, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x60, write: 0x51, ack: 0}
      - i2c: {address: 0x38, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x38, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 23H
    checks: "PCF8574 addressing: a PCF8574 strapped to 23H answers that address alone, and not the general call"
    config: {address: 23H}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x22, write: 0x51, ack: 0}
      - i2c: {address: 0x21, write: 0x51, ack: 0}
      - i2c: {address: 0x27, write: 0x51, ack: 0}
      - i2c: {address: 0x2B, write: 0x51, ack: 0}
      - i2c: {address: 0x33, write: 0x51, ack: 0}
      - i2c: {address: 0x03, write: 0x51, ack: 0}
      - i2c: {address: 0x63, write: 0x51, ack: 0}
      - i2c: {address: 0x3B, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x3B, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 25H
    checks: "PCF8574 addressing: a PCF8574 strapped to 25H answers that address alone, and not the general call"
    config: {address: 25H}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x24, write: 0x51, ack: 0}
      - i2c: {address: 0x27, write: 0x51, ack: 0}
      - i2c: {address: 0x21, write: 0x51, ack: 0}
      - i2c: {address: 0x2D, write: 0x51, ack: 0}
      - i2c: {address: 0x35, write: 0x51, ack: 0}
      - i2c: {address: 0x05, write: 0x51, ack: 0}
      - i2c: {address: 0x65, write: 0x51, ack: 0}
      - i2c: {address: 0x3D, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x3D, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 27H
    checks: "PCF8574 addressing: a PCF8574 strapped to 27H answers that address alone, and not the general call"
    config: {address: 27H}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x26, write: 0x51, ack: 0}
      - i2c: {address: 0x25, write: 0x51, ack: 0}
      - i2c: {address: 0x23, write: 0x51, ack: 0}
      - i2c: {address: 0x2F, write: 0x51, ack: 0}
      - i2c: {address: 0x37, write: 0x51, ack: 0}
      - i2c: {address: 0x07, write: 0x51, ack: 0}
      - i2c: {address: 0x67, write: 0x51, ack: 0}
      - i2c: {address: 0x3F, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x3F, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 38H
    checks: "PCF8574 addressing: a PCF8574A strapped to 38H answers that address alone, and not the general call"
    config: {address: 38H}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x39, write: 0x51, ack: 0}
      - i2c: {address: 0x3A, write: 0x51, ack: 0}
      - i2c: {address: 0x3C, write: 0x51, ack: 0}
      - i2c: {address: 0x30, write: 0x51, ack: 0}
      - i2c: {address: 0x28, write: 0x51, ack: 0}
      - i2c: {address: 0x18, write: 0x51, ack: 0}
      - i2c: {address: 0x78, write: 0x51, ack: 0}
      - i2c: {address: 0x20, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x20, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 3EH
    checks: "PCF8574 addressing: a PCF8574A strapped to 3EH answers that address alone, and not the general call"
    config: {address: 3EH}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x3F, write: 0x51, ack: 0}
      - i2c: {address: 0x3C, write: 0x51, ack: 0}
      - i2c: {address: 0x3A, write: 0x51, ack: 0}
      - i2c: {address: 0x36, write: 0x51, ack: 0}
      - i2c: {address: 0x2E, write: 0x51, ack: 0}
      - i2c: {address: 0x1E, write: 0x51, ack: 0}
      - i2c: {address: 0x7E, write: 0x51, ack: 0}
      - i2c: {address: 0x26, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x26, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: address 3FH
    checks: "PCF8574 addressing: a PCF8574A strapped to 3FH answers that address alone, and not the general call"
    config: {address: 3FH}
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x3E, write: 0x51, ack: 0}
      - i2c: {address: 0x3D, write: 0x51, ack: 0}
      - i2c: {address: 0x3B, write: 0x51, ack: 0}
      - i2c: {address: 0x37, write: 0x51, ack: 0}
      - i2c: {address: 0x2F, write: 0x51, ack: 0}
      - i2c: {address: 0x1F, write: 0x51, ack: 0}
      - i2c: {address: 0x7F, write: 0x51, ack: 0}
      - i2c: {address: 0x27, write: 0x51, ack: 0}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x27, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: another device's data
    checks: "PCF8574 I2C bus: only the byte after a START is an address"
    steps:
      - init
      - data: "A"
      - i2c: {address: 0x68, write: [0x4E, 0xFF, 0x00, 0x4E, 0xFF, 0x00], ack: 0}
      - data: "B"
      - expect: {text: ["AB", ""]}

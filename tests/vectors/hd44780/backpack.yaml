# The PCF8574 on its own bus, and the HD44780 behind it. P0 to P7 are RS, RW, E, the backlight and DB4-7.
format: 1
chip: hd44780
config: {backpack: pcf8574}
tests:
  - name: text
    checks: "Datasheet: each byte written reaches P0-P7, so the 4-bit bus works through them"
    steps: &hello
      - init
      - data: "Hello"
      - expect: {text: ["Hello", ""], backlight: on, hints: [], no_hints: [fast-i2c, backlight-off, pin-order]}

  - name: reading through the ports
    checks: "Datasheet: a port at 1 is a weak pull-up, which the HD44780 may pull low"
    steps:
      - init
      - host: {pace: none}
      - command: 0x01
      - status: {busy: 1}
      - host: {pace: poll}
      - wait_ready: 3ms
      - data: [0xA5, 0x5A]
      - status: {busy: 0, address: 2}
      - command: 0x80
      - read: [0xA5, 0x5A, 0x20]

  - name: power-on
    checks: "Datasheet: all ports start at 1. Project-defined: the fall of E that follows does nothing"
    steps:
      - wait: 15ms
      # With E and RW high the HD44780 drives its data register, which is 00H.
      - i2c: {read: 0x0F, ack: 1}
      - i2c: {write: 0x08}
      - i2c: {write: [0xFA, 0xFE], read: 0x0E}
      - i2c: {write: 0xFA}
      - expect: {hints: []}

  - name: reading the ports back
    checks: "Datasheet: a read gives the levels on P0-P7, highest bit first, for as many bytes as are acknowledged"
    steps:
      - i2c: {write: 0xA9, read: [0xA9, 0xA9, 0xA9]}
      - i2c: {write: [0x00, 0xFB, 0x52]}
      - i2c: {read: 0x52}

  - name: each byte samples the ports again
    checks: "Datasheet: the ports are sampled at the acknowledge before each byte"
    steps:
      # BF falls at 10 ms, and the bytes are sampled 90 us apart.
      - i2c: {write: [0xFA, 0xFE]}
      - wait: 9.57ms
      - i2c: {read: [0x8E, 0x0E]}

  - name: only its own address
    checks: "Datasheet: the chip answers its own address alone, and not the general call"
    steps:
      - i2c: {write: 0x08, ack: 1}
      - i2c: {address: 0x00, write: 0x51, ack: 0}
      - i2c: {address: 0x26, write: 0x51, ack: 0}
      - i2c: {address: 0x25, write: 0x51, ack: 0}
      - i2c: {address: 0x23, write: 0x51, ack: 0}
      - i2c: {address: 0x2F, write: 0x51, ack: 0}
      - i2c: {address: 0x37, write: 0x51, ack: 0}
      - i2c: {address: 0x07, write: 0x51, ack: 0}
      - i2c: {address: 0x67, write: 0x51, ack: 0}
      - i2c: {address: 0x3F, read: 0xFF, ack: 0}
      - i2c: {read: 0x08, ack: 1}

  - name: another device's data
    checks: "Datasheet: only the byte after a START is an address"
    steps:
      - init
      - data: "A"
      - i2c: {address: 0x68, write: [0x4E, 0xFF, 0x00, 0x4E, 0xFF, 0x00], ack: 0}
      - data: "B"
      - expect: {text: ["AB", ""], no_hints: [wrong-address, eight-bit-address]}

  - name: address 20H
    checks: "Datasheet: the PCF8574's addresses start at 20H"
    config: {address: 20H}
    steps: [{i2c: {address: 0x38, ack: 0}}, {i2c: {address: 0x20, ack: 1}}, *hello]

  - name: a PCF8574A
    checks: "Datasheet: the PCF8574A's addresses are 38H to 3FH"
    config: {address: 3FH}
    steps: [{i2c: {address: 0x27, ack: 0}}, {i2c: {address: 0x3F, ack: 1}}, *hello]

  - name: data on the low ports
    checks: "Project-defined: backpack_pins says where each port goes, and !BL is lit by 0"
    config: {backpack_pins: "DB4,DB5,DB6,DB7,E,RW,RS,!BL"}
    steps:
      - *hello
      # 21H as data is "!".
      - i2c: {write: [0x42, 0x52, 0x42, 0x41, 0x51, 0x41]}
      - expect: {text: ["Hello!", ""], backlight: on}
      - i2c: {write: 0x80}
      - expect: {backlight: off}

  - name: 40x4
    checks: "Project-defined: a port may strobe the second chip of a 40x4 panel"
    config: {panel: 40x4, backpack_pins: "RS,E2,E1,BL,DB4,DB5,DB6,DB7"}
    steps:
      - init
      - [{data: "top"}, {select: 2}, {data: "bottom"}]
      - expect: {text: ["top", "", "bottom", ""]}

  - name: the backlight
    checks: "Project-defined: backlight-off is given when the screen is looked at while the backlight is off"
    steps:
      - init
      - backlight: off
      - data: "A"
      - backlight: on
      - expect: {text: ["A", ""], backlight: on, no_hints: [backlight-off]}
      - backlight: off
      - data: "B"
      - expect: {text: ["AB", ""], backlight: off}
      - expect: {hints: [backlight-off]}

  - name: the HD44780's rules still hold
    checks: "Datasheet: Clear Display takes 1.52 ms, however its strobes are made"
    steps:
      - init
      - host: {pace: none}
      - command: 0x01
      - data: "A"
      - expect: {violation: write-while-busy}
      - wait: 2ms
      - i2c: {write: [0x08, 0x0D, 0x09]}
      - expect: {violation: address-setup}

  - name: reading with a port low
    checks: "Datasheet: a port at 0 pulls low, so it fights the HD44780 in a read"
    steps:
      - init
      - i2c: {write: [0x7A, 0x7E, 0x7A]}
      - expect: {violation: bus-contention}

  - name: the wrong address
    checks: "Project-defined: wrong-address is given if the host writes elsewhere, and never to the backpack"
    steps:
      - wait: 15ms
      - i2c: {address: 0x3F, write: &opening [0x38, 0x3C, 0x38], ack: 0}
      - expect: {text: ["", ""]}
      - expect: {hints: [display-off, wrong-address]}

  - name: an address with the direction bit
    checks: "Project-defined: eight-bit-address is given if the host writes to twice the backpack's address"
    steps:
      - wait: 15ms
      - i2c: {address: 0x4E, write: *opening, ack: 0}
      - expect: {text: ["", ""]}
      - expect: {no_hints: [wrong-address], hints: [display-off, eight-bit-address]}

  - name: an address that was not shifted
    checks: "Project-defined: eight-bit-address is given if the host writes to half the backpack's address"
    steps:
      - wait: 15ms
      - i2c: {address: 0x13, write: *opening, ack: 0}
      - expect: {text: ["", ""]}
      - expect: {no_hints: [wrong-address], hints: [display-off, eight-bit-address]}

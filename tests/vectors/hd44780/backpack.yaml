# The PCF8574 on its own bus, and the HD44780 behind it. P0 to P7 are RS, RW, E, the backlight and DB4-7.
format: 1
chip: hd44780
config: {backpack: pcf8574}
tests:
  - name: text
    checks: "Bench: the host steps work through the backpack, and earn no hint"
    steps: &hello
      - init
      - data: "Hello"
      - expect: {text: ["Hello", ""], backlight: on, hints: [], no_hints: [fast-i2c, backlight-off, pin-order]}

  - name: reading through the ports
    checks: "Bench: the host steps poll BF and read data through the backpack"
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
    checks: "Project-defined: the fall of E that follows power-on does nothing"
    steps:
      - wait: 15ms
      # With E and RW high the HD44780 drives its data register, which is 00H.
      - i2c: {read: 0x07, ack: 1}
      - i2c: {write: 0x08}
      - i2c: {write: [0xFA, 0xFE], read: 0x06}
      - i2c: {write: 0xFA}
      - expect: {hints: []}

  - name: each byte samples the ports again
    checks: "Project-defined: BF falls at 10 ms exactly, between the acknowledges at which two bytes are sampled"
    steps:
      # BF falls at 10 ms, and the bytes are sampled 90 us apart.
      - i2c: {write: [0xFA, 0xFE]}
      - wait: 9.57ms
      - i2c: {read: [0x86, 0x06]}

  - name: address 20H
    checks: "Bench: the host steps follow the address setting"
    config: {address: 20H}
    steps: [{i2c: {address: 0x38, ack: 0}}, {i2c: {address: 0x20, ack: 1}}, *hello]

  - name: a PCF8574A
    checks: "Bench: the host steps reach a PCF8574A"
    config: {address: 3FH}
    steps: [{i2c: {address: 0x27, ack: 0}}, {i2c: {address: 0x3F, ack: 1}}, *hello]

  - name: data on the low ports
    checks: "Bench: backpack_pins says where each port goes, and !BL is lit by 0"
    config: {backpack_pins: "DB4,DB5,DB6,DB7,E,RW,RS,!BL"}
    steps:
      - *hello
      # 21H as data is "!".
      - i2c: {write: [0x42, 0x52, 0x42, 0x41, 0x51, 0x41]}
      - expect: {text: ["Hello!", ""], backlight: on}
      - i2c: {write: 0x80}
      - expect: {backlight: off}

  - name: 40x4
    checks: "Bench: a port may strobe the second chip of a 40x4 panel"
    config: {panel: 40x4, backpack_pins: "RS,E2,E1,BL,DB4,DB5,DB6,DB7"}
    steps:
      - init
      - [{data: "top"}, {select: 2}, {data: "bottom"}]
      - expect: {text: ["top", "", "bottom", ""]}

  - name: the backlight
    checks: "Hint: backlight-off is given when the screen is looked at while the backlight is off"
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
    checks: "Rule, COMMAND TABLE: Clear Display takes 1.52 ms, however its strobes are made"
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
    checks: "Rule, PCF8574 quasi-bidirectional ports: a port at 0 pulls low, so it fights the HD44780 in a read"
    steps:
      - init
      - i2c: {write: [0x7A, 0x7E, 0x7A]}
      - expect: {violation: bus-contention}

  - name: the wrong address
    checks: "Hint: wrong-address is given if the host writes elsewhere, and never to the backpack"
    steps:
      - wait: 15ms
      - i2c: {address: 0x3F, write: &opening [0x38, 0x3C, 0x38], ack: 0}
      - expect: {text: ["", ""]}
      - expect: {hints: [display-off, wrong-address]}

  - name: an address with the direction bit
    checks: "Hint: eight-bit-address is given if the host writes to twice the backpack's address"
    steps:
      - wait: 15ms
      - i2c: {address: 0x4E, write: *opening, ack: 0}
      - expect: {text: ["", ""]}
      - expect: {no_hints: [wrong-address], hints: [display-off, eight-bit-address]}

  - name: an address that was not shifted
    checks: "Hint: eight-bit-address is given if the host writes to half the backpack's address"
    steps:
      - wait: 15ms
      - i2c: {address: 0x13, write: *opening, ack: 0}
      - expect: {text: ["", ""]}
      - expect: {no_hints: [wrong-address], hints: [display-off, eight-bit-address]}

  - name: no hint for another device
    checks: "Hint: wrong-address and eight-bit-address are not given if the host writes to the backpack too"
    steps:
      - [init, data: "A", i2c: {address: 0x68, write: [0x4E, 0xFF], ack: 0}, i2c: {address: 0x4E, write: 0x00, ack: 0}]
      - expect: {text: ["A", ""], no_hints: [wrong-address, eight-bit-address]}

  - name: the BL port reads 0
    checks: "Bench: BL feeds the base of a transistor, so it reads 0 even while it lights the backlight"
    steps:
      - init
      - [i2c: {write: 0xF8, read: 0xF0}, expect: {backlight: on}]
      - [i2c: {write: 0xF0, read: 0xF0}, expect: {backlight: off}]

  - name: the BL port reads 0 wherever it is
    checks: "Bench: the port that reads 0 is the one that backpack_pins names BL"
    config: {backpack_pins: "DB4,DB5,DB6,DB7,E,RW,RS,BL"}
    steps: [i2c: {write: 0xEF, read: 0x6F}]

  - name: the !BL port reads what was written
    checks: "Bench: nothing holds a !BL port low"
    config: {backpack_pins: "RS,RW,E,!BL,DB4,DB5,DB6,DB7"}
    steps:
      - init
      - [i2c: {write: 0xF8, read: 0xF8}, expect: {backlight: off}]
      - [i2c: {write: 0xF0, read: 0xF0}, expect: {backlight: on}]

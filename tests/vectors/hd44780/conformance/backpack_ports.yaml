# The PCF8574's ports. P0 to P7 go to RS, RW, E, nothing and DB4-7, unless a test says otherwise. Where no port goes to
# RW, the HD44780 never drives a port.
format: 1
chip: hd44780
config: {backpack: pcf8574, backpack_pins: "RS,RW,E,NC,DB4,DB5,DB6,DB7"}
tests:
  - name: power-on
    checks: "PCF8574 power-on reset: all ports start at 1, and SDA is free"
    config: {backpack_pins: "RS,NC,E,NC,DB4,DB5,DB6,DB7"}
    steps:
      - [wait: 100us, expect: {pins: {P: 0xFF, SDA: z}}]
      - i2c: {read: 0xFF, ack: 1}

  - name: each port but P2
    checks: "PCF8574 write mode: bit n of a byte goes to port n, and reads back from it"
    steps:
      - [i2c: {write: 0x01, ack: 1}, expect: {pins: {P: 0x01}}, i2c: {read: 0x01}]
      - [i2c: {write: 0x02, ack: 1}, expect: {pins: {P: 0x02}}, i2c: {read: 0x02}]
      - [i2c: {write: 0x08, ack: 1}, expect: {pins: {P: 0x08}}, i2c: {read: 0x08}]
      - [i2c: {write: 0x10, ack: 1}, expect: {pins: {P: 0x10}}, i2c: {read: 0x10}]
      - [i2c: {write: 0x20, ack: 1}, expect: {pins: {P: 0x20}}, i2c: {read: 0x20}]
      - [i2c: {write: 0x40, ack: 1}, expect: {pins: {P: 0x40}}, i2c: {read: 0x40}]
      - [i2c: {write: 0x80, ack: 1}, expect: {pins: {P: 0x80}}, i2c: {read: 0x80}]
      - [i2c: {write: 0xFB, ack: 1}, expect: {pins: {P: 0xFB}}, i2c: {read: 0xFB}]

  - name: each port but P4
    checks: "PCF8574 write mode: P2 does the same, with E moved out of its way"
    config: {backpack_pins: "DB4,DB5,DB6,DB7,E,RW,RS,NC"}
    steps:
      - [i2c: {write: 0x01, ack: 1}, expect: {pins: {P: 0x01}}, i2c: {read: 0x01}]
      - [i2c: {write: 0x02, ack: 1}, expect: {pins: {P: 0x02}}, i2c: {read: 0x02}]
      - [i2c: {write: 0x04, ack: 1}, expect: {pins: {P: 0x04}}, i2c: {read: 0x04}]
      - [i2c: {write: 0x08, ack: 1}, expect: {pins: {P: 0x08}}, i2c: {read: 0x08}]
      - [i2c: {write: 0x20, ack: 1}, expect: {pins: {P: 0x20}}, i2c: {read: 0x20}]
      - [i2c: {write: 0x40, ack: 1}, expect: {pins: {P: 0x40}}, i2c: {read: 0x40}]
      - [i2c: {write: 0x80, ack: 1}, expect: {pins: {P: 0x80}}, i2c: {read: 0x80}]
      - [i2c: {write: 0xEF, ack: 1}, expect: {pins: {P: 0xEF}}, i2c: {read: 0xEF}]

  - name: any number of bytes
    checks: "PCF8574 write mode: each byte of a transfer is acknowledged and replaces the one before"
    steps:
      - i2c: {write: [0x00, 0xFB, 0x08, 0xA1, 0x4B, 0x10, 0x20, 0x40, 0x80, 0x52], ack: 1}
      - expect: {pins: {P: 0x52}}
      - [i2c: {ack: 1}, expect: {pins: {P: 0x52}}]  # the address alone

  - name: text
    checks: "PCF8574 write mode: every byte reaches the ports, so the 4-bit bus works through them"
    steps:
      - [init, data: "Hello"]
      - i2c: {write: [0x21, 0x25, 0x21, 0x11, 0x15, 0x11], ack: 1}  # 21H as data
      - expect: {text: ["Hello!", ""]}

  - name: reading the ports back
    checks: "PCF8574 read mode: a read goes on for as many bytes as the host acknowledges, and changes no port"
    steps:
      - i2c: {write: 0xA9, read: [0xA9, 0xA9, 0xA9]}
      - i2c: {write: 0x52, read: [0x52, 0x52]}
      - expect: {pins: {P: 0x52}}

  - name: each byte samples the ports again
    checks: "PCF8574 read mode: the ports are sampled at the acknowledge before each byte"
    steps:
      # BF is 0 by 10 ms, and the bytes are sampled 90 us apart, on either side of that.
      - i2c: {write: [0xFA, 0xFE]}
      - wait: 9.57ms
      - i2c: {read: [any, 0x0E]}

  - name: reading through the ports
    checks: "PCF8574 quasi-bidirectional ports: a port at 1 is a weak pull-up, which the HD44780 may pull low for a while"
    steps: &reads
      - [init, data: [0xA5, 0x5A], status: {busy: 0, address: 2}]
      - [command: 0x80, read: [0xA5, 0x5A, 0x20]]

  - name: reading through the low ports
    checks: "PCF8574 quasi-bidirectional ports: P0 to P3 are inputs in the same way"
    config: {backpack_pins: "DB4,DB5,DB6,DB7,E,RW,RS,NC"}
    steps: *reads

# Setting the address counter, how it moves and where it wraps.
format: 1
chip: hd44780
tests:
  - name: set CGRAM address
    checks: "COMMAND TABLE: Set CGRAM Address puts AC5-AC0 in the address counter"
    steps:
      - init
      - [command: 0x41, status: {busy: 0, address: 0x01}]
      - [command: 0x42, status: {busy: 0, address: 0x02}]
      - [command: 0x44, status: {busy: 0, address: 0x04}]
      - [command: 0x48, status: {busy: 0, address: 0x08}]
      - [command: 0x50, status: {busy: 0, address: 0x10}]
      - [command: 0x60, status: {busy: 0, address: 0x20}]
      - [command: 0x68, status: {busy: 0, address: 0x28}]
      - [command: 0x7F, status: {busy: 0, address: 0x3F}]
      - [command: 0x40, status: {busy: 0, address: 0x00}]

  - name: set DDRAM address, one line
    checks: "COMMAND TABLE: Set DDRAM Address puts AC6-AC0 in the address counter"
    steps:
      - init: {lines: 1}
      - [command: 0x81, status: {busy: 0, address: 0x01}]
      - [command: 0x82, status: {busy: 0, address: 0x02}]
      - [command: 0x84, status: {busy: 0, address: 0x04}]
      - [command: 0x88, status: {busy: 0, address: 0x08}]
      - [command: 0x90, status: {busy: 0, address: 0x10}]
      - [command: 0xA0, status: {busy: 0, address: 0x20}]
      - [command: 0xA8, status: {busy: 0, address: 0x28}]
      - [command: 0xB0, status: {busy: 0, address: 0x30}]
      - [command: 0xBF, status: {busy: 0, address: 0x3F}]
      - [command: 0xC0, status: {busy: 0, address: 0x40}]
      - [command: 0xCF, status: {busy: 0, address: 0x4F}]
      - [command: 0x80, status: {busy: 0, address: 0x00}]

  - name: set DDRAM address, two lines
    checks: "COMMAND TABLE: Set DDRAM Address reaches each part of both lines"
    steps:
      - init
      - data: &cells ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]
      - [command: 0xE7, status: {address: 0x67}, read: "}"]
      - [command: 0x80, status: {address: 0x00}, read: "a"]
      - [command: 0xDE, status: {address: 0x5E}, read: "&"]
      - [command: 0x89, status: {address: 0x09}, read: "j"]
      - [command: 0xD5, status: {address: 0x55}, read: "V"]
      - [command: 0x92, status: {address: 0x12}, read: "s"]
      - [command: 0xCC, status: {address: 0x4C}, read: "M"]
      - [command: 0x9B, status: {address: 0x1B}, read: "1"]
      - [command: 0xC0, status: {address: 0x40}, read: "A"]
      - [command: 0xA7, status: {address: 0x27}, read: "/"]

  - name: other instructions leave AC alone
    checks: "COMMAND TABLE: Entry Mode Set, Display ON/OFF Control and Function Set do not move the address"
    steps:
      - init
      - command: [0xD5, 0x04, 0x05, 0x07, 0x06, 0x08, 0x0F, 0x0C, 0x38]
      - status: {address: 0x55}
      - command: [0x6A, 0x04, 0x05, 0x07, 0x06, 0x08, 0x0F, 0x0C, 0x38]
      - status: {address: 0x2A}
      - [data: 0x15, command: 0x6A, read: 0x15]

  - name: two lines wrap upwards
    checks: "HD44780U Display Data RAM: with two lines 27H is followed by 40H, and 67H by 00H"
    steps:
      - init: {}
      - command: 0xA7
      - data: "-second"
      - status: {address: 0x46}
      - command: 0xE7
      - data: "-first"
      - status: {address: 0x05}
      - expect: {text: ["first", "second"]}

  - name: two lines wrap downwards
    checks: "HD44780U Display Data RAM: with two lines 40H is preceded by 27H, and 00H by 67H"
    steps:
      - wait: 15ms
      - command: [0x38, 0x04, 0xC0]
      - data: "a"
      - status: {address: 0x27}
      - command: 0x80
      - data: "b"
      - status: {address: 0x67}

  - name: one line wraps
    checks: "HD44780U Display Data RAM: with one line the addresses run from 00H to 4FH, and wrap in both directions"
    steps:
      - wait: 15ms
      - command: [0x30, 0xCF]
      - data: "a"
      - status: {address: 0x00}
      - command: 0x04
      - data: "b"
      - status: {address: 0x4F}

  - name: one line has no gap
    checks: "HD44780U Display Data RAM: with one line the 80 addresses are consecutive"
    steps:
      - wait: 15ms
      - command: [0x30, 0xA7, 0x14]
      - status: {address: 0x28}
      - command: [0xBF, 0x14]
      - status: {address: 0x40}
      - command: 0x10
      - status: {address: 0x3F}

  - name: CGRAM wraps
    checks: "HD44780U table 5: the CGRAM address has 6 bits, and wraps in both directions"
    steps:
      - wait: 15ms
      - command: [0x38, 0x7F]
      - data: 0x01
      - status: {address: 0x00}
      - command: 0x04
      - data: 0x02
      - status: {address: 0x3F}
      - command: 0x40
      - read: [0x02, 0x01]

  - name: CGRAM has no gap
    checks: "HD44780U table 5: the 64 CGRAM addresses are consecutive, with two lines too"
    steps:
      - wait: 15ms
      - command: [0x38, 0x67]
      - data: 0x01
      - status: {address: 0x28}

  - name: 80 cells in two lines
    checks: "DISPLAY DATA RAM (DD RAM): there are 80 cells, and those that are not shown serve as general RAM"
    steps:
      - init
      - data: *cells
      - status: {address: 0x00}
      - command: 0x80
      - read: *cells
      - status: {address: 0x00}
      - command: [0x04, 0xE7]
      - read: &backwards ["}{@?>=<)(&%$#!ZYXWVUTSRQPONMLKJIHGFEDCBA", "/*-+98.6543210zyx,vutsrqponmlkjihgfedcba"]
      - status: {address: 0x67}

  - name: 80 cells in one line
    checks: "DISPLAY DATA RAM (DD RAM): one line has the same 80 cells"
    steps:
      - init: {lines: 1}
      - command: [0x04, 0xCF]
      - data: *backwards
      - status: {address: 0x4F}
      - command: [0x06, 0x80]
      - read: *cells
      - status: {address: 0x00}

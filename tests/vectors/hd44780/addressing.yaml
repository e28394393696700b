# How AC moves, where it wraps, and what becomes of an address that does not exist.
format: 1
chip: hd44780
tests:
  - name: two lines wrap upwards
    checks: "Datasheet: with two lines 27H is followed by 40H, and 67H by 00H"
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
    checks: "Datasheet: with two lines 40H is preceded by 27H, and 00H by 67H"
    steps:
      - wait: 15ms
      - command: [0x38, 0x04, 0xC0]
      - data: "a"
      - status: {address: 0x27}
      - command: 0x80
      - data: "b"
      - status: {address: 0x67}

  - name: one line wraps
    checks: "Datasheet: with one line the addresses run from 00H to 4FH, and wrap in both directions"
    steps:
      - wait: 15ms
      - command: [0x30, 0xCF]
      - data: "a"
      - status: {address: 0x00}
      - command: 0x04
      - data: "b"
      - status: {address: 0x4F}

  - name: one line has no gap
    checks: "Datasheet: with one line the 80 addresses are consecutive"
    steps:
      - wait: 15ms
      - command: [0x30, 0xA7, 0x14]
      - status: {address: 0x28}
      - command: [0xBF, 0x14]
      - status: {address: 0x40}
      - command: 0x10
      - status: {address: 0x3F}

  - name: CGRAM wraps
    checks: "Datasheet: the CGRAM address has 6 bits, and wraps in both directions"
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
    checks: "Datasheet: the 64 CGRAM addresses are consecutive, with two lines too"
    steps:
      - wait: 15ms
      - command: [0x38, 0x67]
      - data: 0x01
      - status: {address: 0x28}

  - name: cursor shifts wrap
    checks: "Datasheet: the cursor moves to the second line when it passes the 40th digit of the first"
    steps:
      - wait: 15ms
      - command: [0x38, 0xA7, 0x14]
      - status: {address: 0x40}
      - command: 0x10
      - status: {address: 0x27}
      - command: [0xE7, 0x14]
      - status: {address: 0x00}
      - command: 0x10
      - status: {address: 0x67}

  - name: cursor shifts wrap in CGRAM
    checks: "Project-defined: a cursor shift in CGRAM steps AC within CGRAM"
    steps:
      - wait: 15ms
      - command: [0x38, 0x7F, 0x14]
      - status: {address: 0x00}
      - command: 0x10
      - status: {address: 0x3F}
      - data: 0x11
      - command: 0x7F
      - read: 0x11

  - name: 80 separate cells
    checks: "Datasheet: DDRAM holds 80 characters, and what is not shown can serve as general RAM"
    steps:
      - wait: 15ms
      - command: 0x38
      - data: &line_1 "abcdefghijklmnopqrstuvwxyz0123456789+-*/"
      - data: &line_2 "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"
      - status: {address: 0x00}
      - command: 0x80
      - read: [*line_1, *line_2]
      - status: {address: 0x00}

  - name: both modes share the cells
    checks: "Project-defined: one-line address 28H+k and two-line address 40H+k are the same cell"
    steps:
      - wait: 15ms
      - command: 0x30
      - data: [*line_1, *line_2]
      - command: [0x0C, 0x38, 0xC0]
      - read: *line_2
      - expect: {text: ["abcdefghijklmnop", "ABCDEFGHIJKLMNOP"]}

  - name: two lines, 28H to 3FH
    checks: "Project-defined: with two lines 28H+k becomes 40H+k"
    steps:
      - init: {}
      - command: 0xBF
      - status: {address: 0x57}
      - command: 0xA8
      - status: {address: 0x40}
      - data: "line 2"
      - expect: {violation: invalid-ddram-address, text: ["", "line 2"]}

  - name: two lines, 68H to 7FH
    checks: "Project-defined: with two lines 68H+k becomes k"
    steps:
      - wait: 15ms
      - command: [0x38, 0xFF]
      - status: {address: 0x17}
      - command: 0xE8
      - status: {address: 0x00}
      - expect: {violation: invalid-ddram-address}

  - name: one line, 50H to 7FH
    checks: "Project-defined: with one line 50H+k becomes k"
    steps:
      - wait: 15ms
      - command: [0x30, 0xFF]
      - status: {address: 0x2F}
      - command: 0xD0
      - status: {address: 0x00}
      - expect: {violation: invalid-ddram-address}

  - name: function set brings AC into range
    checks: "Project-defined: an address out of range after a Function Set is mapped like one that was set"
    steps:
      - wait: 15ms
      - command: [0xAA, 0x38]
      - status: {address: 0x42}
      - command: [0xD5, 0x30]
      - status: {address: 0x05}

  - name: function set keeps an AC that is in range
    checks: "Project-defined: a Function Set changes AC only if the new mode lacks that address"
    steps:
      - wait: 15ms
      - command: [0xC5, 0x38]
      - status: {address: 0x45}
      - command: 0x30
      - status: {address: 0x45}

  - name: function set keeps a CGRAM address
    checks: "Project-defined: a Function Set maps AC only while DDRAM is selected"
    steps:
      - wait: 15ms
      - command: [0x6A, 0x38]
      - status: {address: 0x2A}

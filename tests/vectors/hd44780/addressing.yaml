# What becomes of an address that does not exist, and other choices about AC.
format: 1
chip: hd44780
tests:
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

  - name: both modes share the cells
    checks: "Project-defined: one-line address 28H+k and two-line address 40H+k are the same cell"
    steps:
      - wait: 15ms
      - command: 0x30
      - data: "abcdefghijklmnopqrstuvwxyz0123456789+-*/"
      - data: &line_2 "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"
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

# Entry Mode Set, and what it does to writes and reads.
format: 1
chip: hd44780
tests:
  - name: entry mode
    checks: "COMMAND TABLE: I/D of Entry Mode Set assigns the direction in which the cursor moves"
    steps:
      - init: {}
      - command: [0x04, 0x84]
      - data: "olleH"
      - command: [0x06, 0xC0]
      - data: "world"
      - status: {address: 0x45}
      - expect: {text: ["Hello", "world"]}

  - name: entry shift to the left
    checks: "HD44780U Instruction Description: with S=1 and I/D=1, each write shifts the display to the left"
    steps:
      - init: {}
      - command: [0x07, 0x90]
      - data: "ticker"
      - status: {address: 0x16}
      - expect: {text: ["          ticker", ""]}

  - name: entry shift to the right
    checks: "HD44780U Instruction Description: with S=1 and I/D=0, each write shifts the display to the right"
    steps:
      - init: {}
      - command: [0x05, 0x85]
      - data: "abc"
      - status: {address: 0x02}
      - expect: {text: ["      cba", ""]}

  - name: entry shift off again
    checks: "COMMAND TABLE: S=0 stops the display shifting, and leaves it where it is"
    steps:
      - init: {}
      - command: [0x07, 0x88]
      - data: "ab"
      - command: 0x06
      - data: "cd"
      - expect: {text: ["      abcd", ""]}

  - name: reads and CGRAM writes do not shift
    checks: "HD44780U Instruction Description: the display does not shift on a DDRAM read, or on a CGRAM read or write"
    steps:
      - init: {}
      - data: "fixed"
      - command: [0x07, 0x80]
      - read: "fix"
      - command: 0x40
      - data: [0x01, 0x02]
      - command: 0x40
      - read: [0x01, 0x02]
      - expect: {text: ["fixed", ""]}

  - name: nor do they shift downwards
    checks: "HD44780U Instruction Description: with I/D=0 too, reads and CGRAM writes leave the display still"
    steps:
      - init
      - data: "fixed"
      - command: [0x05, 0x84]
      - read: "dex"
      - command: 0x45
      - data: [0x01, 0x02]
      - status: {address: 0x03}
      - command: 0x45
      - read: 0x01
      - expect: {text: ["fixed", ""]}

  - name: entry shift across the end of a line
    checks: "HD44780U Instruction Description: every DDRAM write shifts both lines, even one at which AC wraps"
    steps:
      - init
      - data: "    top"
      - command: [0x07, 0xA7]
      - data: "-abc"
      - expect: {text: ["top", ""]}
      - command: [0x05, 0xC0]
      - data: "A--"
      - expect: {text: ["   top", "bc"]}

  - name: the mode outlasts other instructions
    checks: "COMMAND TABLE: only Entry Mode Set and Clear Display assign I/D and S"
    steps:
      - init
      - command: [0x05, 0x0E, 0x0C, 0x14, 0x1C, 0x18, 0x38, 0x47, 0x87]
      - data: "ab"
      - status: {address: 0x05}
      - expect: {text: ["        ba", ""]}
      - command: [0x06, 0x09, 0x0C, 0x11, 0x19, 0x1D, 0x39, 0x41, 0x81]
      - data: "cd"
      - status: {address: 0x03}
      - expect: {text: ["   cd   ba", ""]}

# Shifting the display, by instruction and on entry.
format: 1
chip: hd44780
tests:
  - name: both lines shift, and AC stays
    checks: "Datasheet: a display shift moves both lines together and does not change the address counter"
    steps:
      - init: {}
      - &two_full_lines
        data: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"]
      - command: [0x85, 0x18, 0x18, 0x18]
      - status: {address: 5}
      - expect: {text: ["defghijklmnopqrs", "DEFGHIJKLMNOPQRS"]}

  - name: each line rotates within itself
    checks: "Datasheet: the second line does not shift into the first"
    steps:
      - init: {}
      - *two_full_lines
      - command: [0x1C, 0x1C]
      - expect: {text: ["*/abcdefghijklmn", "[]ABCDEFGHIJKLMN"]}
      - repeat: {times: 32, steps: [{command: 0x18}]}
      - expect: {text: ["456789+-*/abcdef", "&()<=>?@[]ABCDEF"]}

  - name: one line rotates through 80
    checks: "Datasheet: with one line, a shift to the right brings address 4FH to the left edge"
    config: {panel: 16x1}
    steps:
      - init: {}
      - *two_full_lines
      - command: 0x1C
      - expect: {text: ["]abcdefghijklmno"]}
      - repeat: {times: 33, steps: [{command: 0x18}]}
      - expect: {text: ["6789+-*/ABCDEFGH"]}
      - repeat: {times: 49, steps: [{command: 0x18}]}
      - expect: {text: ["bcdefghijklmnopq"]}

  - name: the count is modulo 80 in either mode
    checks: "Project-defined: the shift is counted modulo 80, and two-line mode uses the count modulo 40"
    steps:
      - init: {}
      - *two_full_lines
      - repeat: {times: 41, steps: [{command: 0x18}]}
      - expect: {text: ["bcdefghijklmnopq", "BCDEFGHIJKLMNOPQ"]}
      - command: 0x30
      - expect: {text: ["BCDEFGHIJKLMNOPQ", ""]}

  - name: a shift to the right counts down from 80
    checks: "Project-defined: the shift is counted modulo 80 with two lines too"
    steps:
      - init: {}
      - *two_full_lines
      - command: [0x1C, 0x30]
      - expect: {text: ["]abcdefghijklmno", ""]}

  - name: entry shift to the left
    checks: "Datasheet: with S=1 and I/D=1, each write shifts the display to the left"
    steps:
      - init: {}
      - command: [0x07, 0x90]
      - data: "ticker"
      - status: {address: 0x16}
      - expect: {text: ["          ticker", ""]}

  - name: entry shift to the right
    checks: "Datasheet: with S=1 and I/D=0, each write shifts the display to the right"
    steps:
      - init: {}
      - command: [0x05, 0x85]
      - data: "abc"
      - status: {address: 0x02}
      - expect: {text: ["      cba", ""]}

  - name: entry shift off again
    checks: "Command table: S=0 stops the display shifting, and leaves it where it is"
    steps:
      - init: {}
      - command: [0x07, 0x88]
      - data: "ab"
      - command: 0x06
      - data: "cd"
      - expect: {text: ["      abcd", ""]}

  - name: reads and CGRAM writes do not shift
    checks: "Datasheet: the display does not shift on a DDRAM read, or on a CGRAM read or write"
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

  - name: display shift while CGRAM is selected
    checks: "Command table: a display shift changes neither RAM nor the address"
    steps:
      - init: {}
      - data: "moved"
      - command: [0x48, 0x1C]
      - status: {address: 0x08}
      - data: 0x1F
      - expect: {text: [" moved", ""]}

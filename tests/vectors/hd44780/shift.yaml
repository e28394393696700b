# How the display shift is counted when the number of lines changes.
format: 1
chip: hd44780
tests:
  - name: the count is modulo 80 in either mode
    checks: "Project-defined: the shift is counted modulo 80, and two-line mode uses the count modulo 40"
    steps:
      - init: {}
      - &two_full_lines
        data: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"]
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

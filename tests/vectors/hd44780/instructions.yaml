# What the project defines of the instructions. The command table itself is checked in conformance/.
format: 1
chip: hd44780
tests:
  - name: the HD44780U shows what is written at its usual rate
    checks: "Project-defined: the dots of the HD44780U's own ROM do not depend on fosc, though a tick is then 177 or 178 clocks"
    config: {variant: hd44780u}
    steps: [{init: {}}, {data: "T7"}, {expect: {text: ["T7", ""]}}]

  - name: write straight after clear
    checks: "Project-defined: Clear Display is over on the tick on which BF falls, whichever cell is written next"
    steps:
      - init: {}
      - host: {pace: poll}
      - command: [0x01, 0xE7]
      - data: "za"
      - wait: 2ms
      - command: 0xE6
      - read: " za "

  - name: function set
    checks: "Project-defined: N may change at any time, whatever DB1 and DB0 are"
    steps:
      - init: {}
      - command: [0x31, 0xA7, 0x14]
      - &one_line {status: {address: 0x28}}
      - command: [0x39, 0xA7, 0x14]
      - &two_lines {status: {address: 0x40}}
      - command: [0x32, 0xA7, 0x14]
      - *one_line
      - command: [0x3A, 0xA7, 0x14]
      - *two_lines
      - command: [0x33, 0xA7, 0x14]
      - *one_line
      - command: [0x3B, 0xA7, 0x14]
      - *two_lines

  - name: read busy flag and address
    checks: "Project-defined: a status read that lasts through an instruction sees BF fall, beside a steady address"
    steps:
      - wait: 15ms
      - command: 0xCB
      - host: {pace: none}
      - command: 0x0C
      - set: {RS: 0, RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0b1_1001011}}
      - wait: 38us
      - expect: {pins: {DB: 0b0_1001011}}

  - name: instruction 00H
    checks: "Project-defined: instruction 00H does nothing"
    steps:
      - init: {}
      - data: "still"
      - command: 0x00
      - status: {busy: 0, address: 5}
      - data: " here"
      - expect: {text: ["still here", ""]}

# Which pins carry which dots, and when.
format: 1
chip: w33d0160
tests:
  - name: segments of a digit
    checks: "Project-defined: the rows of a digit come at these moments of our scan"
    steps:
      - wait: 2s
      - write: {digits: [0xAA, 0, 0x55]}
      - wait: 35ms  # to 2.035 s
      - expect: {pins: {COM: 0b0001, SEG: 0x8400000000}}
      - wait: 8ms  # to 2.043 s
      - expect: {pins: {COM: 0b0010, SEG: 0x4800000000}}
      - wait: 8ms  # to 2.051 s
      - expect: {pins: {COM: 0b0100, SEG: 0x0C00000000}}
      - wait: 8ms  # to 2.059 s
      - expect: {pins: {COM: 0b1000, SEG: 0xC000000000}}
      - write: {digits: [0xCC, 0, 0x33]}
      - wait: 38ms  # to 2.098 s
      - expect: {pins: {COM: 0b0001, SEG: 0x0C00000000}}
      - wait: 7ms  # to 2.105 s
      - expect: {pins: {COM: 0b0010, SEG: 0x8400000000}}
      - wait: 8ms  # to 2.113 s
      - expect: {pins: {COM: 0b0100, SEG: 0x4800000000}}
      - wait: 8ms  # to 2.121 s
      - expect: {pins: {COM: 0b1000, SEG: 0xC000000000}}
      - write: {digits: [0xF0, 0, 0x0F]}
      - wait: 39ms  # to 2.160 s
      - expect: {pins: {COM: 0b0001, SEG: 0x8400000000}}
      - wait: 8ms  # to 2.168 s
      - expect: {pins: {COM: 0b0010, SEG: 0x8400000000}}
      - wait: 8ms  # to 2.176 s
      - expect: {pins: {COM: 0b0100, SEG: 0x8400000000}}
      - wait: 8ms  # to 2.184 s
      - expect: {pins: {COM: 0b1000, SEG: 0x4800000000}}

  - name: all 160 dots
    checks: "Project-defined: the rows of all 20 digits come at these moments of our scan"
    steps:
      - wait: 2s
      - write: {digits: [0x0B, 0x30, 0x55, 0x7A, 0x9F, 0xC4, 0xE9, 0x0E, 0x33, 0x58, 0x7D, 0xA2, 0xC7, 0xEC, 0x11,
          0x36, 0x5B, 0x80, 0xA5, 0xCA]}
      - wait: 35ms  # to 2.035 s
      - expect: {pins: {COM: 0b0001, SEG: 0x664CCE664C}}
      - wait: 8ms  # to 2.043 s
      - expect: {pins: {COM: 0b0010, SEG: 0x4B6969E1C3}}
      - wait: 8ms  # to 2.051 s
      - expect: {pins: {COM: 0b0100, SEG: 0x2ED1AC5B84}}
      - wait: 8ms  # to 2.059 s
      - expect: {pins: {COM: 0b1000, SEG: 0x82DE297097}}
      - expect: {segments: [0x0B, 0x30, 0x55, 0x7A, 0x9F, 0xC4, 0xE9, 0x0E, 0x33, 0x58, 0x7D, 0xA2, 0xC7, 0xEC, 0x11,
          0x36, 0x5B, 0x80, 0xA5, 0xCA]}
      - write: {digits: [0xF4, 0xCF, 0xAA, 0x85, 0x60, 0x3B, 0x16, 0xF1, 0xCC, 0xA7, 0x82, 0x5D, 0x38, 0x13, 0xEE,
          0xC9, 0xA4, 0x7F, 0x5A, 0x35]}
      - wait: 38ms  # to 2.129 s
      - expect: {pins: {COM: 0b0001, SEG: 0x99B33199B3}}
      - wait: 8ms  # to 2.137 s
      - expect: {pins: {COM: 0b0010, SEG: 0xB496961E3C}}
      - wait: 8ms  # to 2.145 s
      - expect: {pins: {COM: 0b0100, SEG: 0xD12E53A47B}}
      - wait: 7ms  # to 2.152 s
      - expect: {pins: {COM: 0b1000, SEG: 0x7D21D68F68}}
      - expect: {segments: [0xF4, 0xCF, 0xAA, 0x85, 0x60, 0x3B, 0x16, 0xF1, 0xCC, 0xA7, 0x82, 0x5D, 0x38, 0x13, 0xEE,
          0xC9, 0xA4, 0x7F, 0x5A, 0x35]}

  - name: dots of the slave
    checks: "Project-defined: the slave's pins carry digits 21-40 as the master's carry 1-20"
    config: {panel: 40}
    steps:
      - wait: 2s
      - write: {chip: 2, digits: [0x0B, 0x30, 0x55, 0x7A, 0x9F, 0xC4, 0xE9, 0x0E, 0x33, 0x58, 0x7D, 0xA2, 0xC7, 0xEC,
          0x11, 0x36, 0x5B, 0x80, 0xA5, 0xCA]}
      - wait: 35ms  # to 2.035 s
      - expect: {pins: {U2_COM: 0b0001, U2_SEG: 0x664CCE664C}}
      - wait: 8ms  # to 2.043 s
      - expect: {pins: {U2_COM: 0b0010, U2_SEG: 0x4B6969E1C3}}
      - wait: 8ms  # to 2.051 s
      - expect: {pins: {U2_COM: 0b0100, U2_SEG: 0x2ED1AC5B84}}
      - wait: 8ms  # to 2.059 s
      - expect: {pins: {U2_COM: 0b1000, U2_SEG: 0x82DE297097}}
      - expect: {pins: {SEG: 0}}

  - name: SEG waits for the row
    checks: "Project-defined: SEG takes its dots as a common is selected"
    steps:
      - wait: 2001ms
      - bits: "11000000"
      - wait: 6794us  # to just before tick 65,792
      - expect: {pins: {COM: 0b0001, SEG: 0}}
      - wait: 5us  # to just after tick 65,792
      - expect: {pins: {COM: 0b0010, SEG: 0x4000000000}}

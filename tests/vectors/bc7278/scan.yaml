# The multiplex on the panel pins. A tick is 250 us, a digit's slot 12 ticks, and a scan 56.
format: 1
chip: bc7278
tests:
  - name: one whole scan
    checks: "Project-defined: two passes over the key rows, then for each digit a blank tick and 11 with it on"
    steps:
      - command: [0x00, 0xF9, 0x01, 0xA4, 0x02, 0x30, 0x03, 0x99]   # "123.4"
      - wait: 12.721ms   # to 1 us after tick 56
      # Each state is checked 1 us after it starts and 1 us before it ends.
      - &row0 {expect: {pins: {DIG: 0b1111, SEG: 0x00, SEG_OE: 0x10}}}
      - [{wait: 248us}, *row0, {wait: 2us}]
      - &row1 {expect: {pins: {DIG: 0b1111, SEG: 0x00, SEG_OE: 0x20}}}
      - [{wait: 248us}, *row1, {wait: 2us}]
      - &row2 {expect: {pins: {DIG: 0b1111, SEG: 0x00, SEG_OE: 0x40}}}
      - [{wait: 248us}, *row2, {wait: 2us}]
      - &row3 {expect: {pins: {DIG: 0b1111, SEG: 0x00, SEG_OE: 0x80}}}
      - [{wait: 248us}, *row3, {wait: 2us}]
      - [*row0, {wait: 248us}, *row0, {wait: 2us}]
      - [*row1, {wait: 248us}, *row1, {wait: 2us}]
      - [*row2, {wait: 248us}, *row2, {wait: 2us}]
      - [*row3, {wait: 248us}, *row3, {wait: 2us}]
      - &blank {expect: {pins: {DIG: 0b1111, SEG: 0x00, SEG_OE: 0xFF}}}
      - [{wait: 248us}, *blank, {wait: 2us}]
      - &digit0 {expect: {pins: {DIG: 0b1110, SEG: 0x06, SEG_OE: 0xFF}}}
      - [{wait: 2748us}, *digit0, {wait: 2us}]
      - [*blank, {wait: 248us}, *blank, {wait: 2us}]
      - &digit1 {expect: {pins: {DIG: 0b1101, SEG: 0x5B, SEG_OE: 0xFF}}}
      - [{wait: 2748us}, *digit1, {wait: 2us}]
      - [*blank, {wait: 248us}, *blank, {wait: 2us}]
      - &digit2 {expect: {pins: {DIG: 0b1011, SEG: 0xCF, SEG_OE: 0xFF}}}
      - [{wait: 2748us}, *digit2, {wait: 2us}]
      - [*blank, {wait: 248us}, *blank, {wait: 2us}]
      - &digit3 {expect: {pins: {DIG: 0b0111, SEG: 0x66, SEG_OE: 0xFF}}}
      - [{wait: 2748us}, *digit3, {wait: 2us}]
      - *row0

  - name: 14 ms a scan
    checks: "Project-defined: digit 0 comes on at stage 9 of each scan of exactly 14 ms"
    steps:
      - wait: 2.249ms
      - repeat:
          times: 4
          steps:
            - expect: {pins: {DIG0: 1}}
            - wait: 2us
            - expect: {pins: {DIG0: 0, DIG1: 1, DIG2: 1, DIG3: 1}}
            - wait: 13.998ms

  - name: segment pins by name
    checks: "Bench: the pins A to G and DP are bits 0 to 7 of SEG"
    steps:
      - command: [0x00, 0x55, 0x01, 0x33, 0x02, 0x0F]
      - wait: 2ms
      - expect: {pins: {DIG0: 0, A: 0, B: 1, C: 0, D: 1, E: 0, F: 1, G: 0, DP: 1}}
      - wait: 3ms
      - expect: {pins: {DIG1: 0, A: 0, B: 0, C: 1, D: 1, E: 0, F: 0, G: 1, DP: 1}}
      - wait: 3ms
      - expect: {pins: {DIG2: 0, A: 0, B: 0, C: 0, D: 0, E: 1, F: 1, G: 1, DP: 1}}

  - name: a write just before step 9
    checks: "Project-defined: a slot shows the digit as it was just before it came on"
    steps:
      - wait: 1.934ms
      - command: [0x1B, 0x07]   # the 16th rise is at 2.249 ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x07}}

  - name: a write just after step 9
    checks: "Project-defined: a digit written during its slot changes in the next scan"
    steps:
      - wait: 1.936ms
      - command: [0x1B, 0x07]   # the 16th rise is at 2.251 ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}
      - wait: 2.743ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}
      - wait: 11.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x07}}

  - name: a blink set during the slot
    checks: "Project-defined: a slot shows the blink as it was just before its digit came on"
    steps:
      - command: [0x1D, 0x00, 0x1A, 0x01]
      - wait: 16ms   # the dark phase, with digit 0 on
      - command: [0x18, 0x03]
      - wait: 2.039ms
      - expect: {pins: {DIG: 0b1110, SEG: 0xFF}}
      - wait: 252us
      - expect: {pins: {DIG: 0b1101, SEG: 0x00}}

# From power-on to a number on the screen, and to a key press.
format: 1
chip: w33d0160
tests:
  - name: a number
    checks: "Project-defined: the dots show from tick 65,536, and may be written before it"
    steps:
      - bits: "01100110 11011010"
      - wait: 1999966us  # to just before tick 65,536
      - expect: {pins: {SEG: 0xFFFFFFFFFF}}
      - wait: 4us  # to just after tick 65,536
      - expect: {pins: {SEG: 0x9000000000}}
      - expect: {text: "42"}
      - write: {digits: "555-0123"}
      - expect: {text: "555-0123"}
      - expect: {hints: []}

  - name: a key press
    checks: "Project-defined: the clock shows and can be set as soon as the 2 s end"
    steps:
      - set: {MS: 0}
      - wait: 2001ms
      - expect: {text: "   1  1   00 00 02  ."}
      - tap: [MODE, SET]
      - expect: {text: "   2  1   00 00 00  ."}
      - read: {month: 2, day: 1, second: 0}

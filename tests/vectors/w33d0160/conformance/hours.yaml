# The 12/24 pin.
format: 1
chip: w33d0160
tests:
  - name: all 24 hours
    checks: "PIN DESCRIPTION: the clock shows 12 hours while the 12/24 pin is high, and 24 while it is low"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [set: {H12: 1}, expect: {text: "   1  1   12 00 04  .", within: 5s}]
      - &next_hour [set: {H12: 0}, tap: [MODE, MODE, MODE, SET, MODE, MODE, MODE], set: {H12: 1}]
      - expect: {text: "   1  1   01 00 00  .", within: 100ms}
      - [*next_hour, expect: {text: "   1  1   02 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   03 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   04 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   05 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   06 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   07 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   08 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   09 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   10 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   11 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   12 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   01 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   02 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   03 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   04 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   05 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   06 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   07 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   08 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   09 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   10 00 00  .", within: 100ms}]
      - [*next_hour, expect: {text: "   1  1   11 00 00  .", within: 100ms}]
      - [set: {H12: 0}, expect: {text: "   1  1   23 00 00  .", within: 100ms}]

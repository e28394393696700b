# The shapes of the time display, and the dots that it leaves dark.
format: 1
chip: w33d0160
tests:
  - name: the clock over lit dots
    checks: "Project-defined: the clock digits' H and A-G of digit 20 are dark, and the dots under them are kept"
    steps:
      - wait: 2s
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - set: {MS: 0}
      - expect: {text: "8.8. 18. 18.8.8.008.008.028. ."}
      - set: {MS: 1}
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}

  - name: the leap dot
    checks: "Project-defined: A to G of digit 20 stay dark at every leap count, even while it is being set"
    steps:
      - set: {MS: 0}
      - write: {digits: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF]}
      - wait: 2001ms
      - tap: [MODE, MODE, MODE, MODE, MODE]
      - wait: 609ms  # to 3.01 s
      - repeat: {times: 3, steps: [{tap: SET}, {expect: {text: "   1  1   00 00 00"}}]}
      - tap: [SET, MODE]
      - expect: {text: "   1  1   00 00 00  ."}

  - name: glyphs
    checks: "Project-defined: the clock's glyphs are the BC7278's"
    steps:
      - set: {MS: 0}
      - wait: 2100ms
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x5B, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x4F, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x66, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x6D, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x7D, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x07, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x7F, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x3F, 0x6F, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x06, 0x3F, 0, 0x80]}
      - wait: 1s
      - expect: {segments: [0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 0x3F, 0x3F, 0, 0x3F, 0x3F, 0, 0x06, 0x06, 0, 0x80]}

# The datasheet's table 1, and the clock over the normal dots.
format: 1
chip: w33d0160
tests:
  - name: MS 0, clock bit 0
    checks: "Datasheet: table 1: the clock shows, and both writing and reading work"
    steps:
      - set: {MS: 0}
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "Ab 1E 1bCd00A00d02A ."}
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 2, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42 1  1   00 00 02  ."}

  - name: MS 0, clock bit 1
    checks: "Datasheet: table 1: the normal dots show, and both writing and reading work"
    steps:
      - set: {MS: 0}
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 2, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42"}

  - name: MS 1, clock bit 0
    checks: "Datasheet: table 1: the normal dots show, and both writing and reading work"
    steps:
      - set: {MS: 1}
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 2, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42"}

  - name: MS 1, clock bit 1
    checks: "Datasheet: table 1: the normal dots show, and both writing and reading work"
    steps:
      - set: {MS: 1}
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 2, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42"}

  - name: MS active low
    checks: "Datasheet: by mask option, MS low selects normal mode"
    config: {ms_active: low}
    steps:
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb"}
      - expect: {text: "Ab 1E 1bCd00A00d02A ."}
      - set: {MS: 0}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}
      - set: {MS: 1}
      - tap: [MODE, SET]
      - read: {month: 2}
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}

  - name: the clock over lit dots
    checks: "Project-defined: the clock digits' H and A-G of digit 20 are dark, and the dots under them are kept"
    steps:
      - wait: 2s
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - set: {MS: 0}
      - expect: {text: "8.8. 18. 18.8.8.008.008.028. ."}
      - set: {MS: 1}
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}

  - name: bit 160 and the clock
    checks: "Datasheet: bit 160 blanks the normal dots but not the clock"
    steps:
      - set: {MS: 0}
      - wait: 2s
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", blank: 1}
      - expect: {text: "   1  1   00 00 02  ."}
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", blank: 1, hide_clock: 1}
      - expect: {text: ""}

  - name: the leap dot
    checks: "Datasheet: H of digit 20 is lit for leap count 0 only, whatever was written there"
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

  - name: no leading zeros
    checks: "Table 2: with leading_zero off, hour, minute and second drop theirs as month and day always do"
    config: {leading_zero: off}
    steps:
      - set: {MS: 0}
      - wait: 2001ms
      - expect: {text: "   1  1    0  0  2  ."}
      - read_bits: "10000000 10000000"
      - tap: MODE
      - repeat: {times: 9, steps: [{tap: SET}]}
      - tap: MODE
      - repeat: {times: 9, steps: [{tap: SET}]}
      - wait: 378ms  # to 4.01 s
      - tap: SET
      - expect: {text: "  10 11    0  0  0  ."}
      - wait: 10s
      - expect: {text: "  10 11    0  0 10  ."}

# Each hint is given inside its condition, and not just outside it.
chip: hd44780
tests:
  # A hint that is not named is ignored, so `no_hints` says that one was not given.
  - name: 2.15 ms after Clear is too short for a part at 190 kHz
    checks: "Hint: slow-part is given for a wait that suits only a faster oscillator"
    steps: [init, host: {pace: none}, command: 1, wait: 2150us, data: A, expect: {hints: [slow-part]}]
  - name: 2.16 ms is enough
    checks: "Hint: slow-part is not given for the time at 190 kHz"
    steps: [init, host: {pace: none}, command: 1, wait: 2160us, data: A, expect: {no_hints: [slow-part]}]
  - name: 45 us after a byte is too short, and 53 us is enough
    checks: "Hint: slow-part judges the short instructions too"
    steps:
      - [init, host: {pace: none}, data: A, wait: 51us, data: B, expect: {no_hints: [slow-part]}]
      - [wait: 45us, data: C, expect: {hints: [slow-part]}]
  - name: a host that polls may go at once
    checks: "Hint: slow-part is not given to a host that polls"
    steps: [init, host: {pace: poll}, command: 1, data: AB, expect: {no_hints: [slow-part]}]
  - name: half a byte
    checks: "Hint: half-byte is given for a nibble that has no partner"
    steps:
      - [init: {bus: 4}, data: A, expect: {text: [A], no_hints: [half-byte]}]
      - [nibble: 8, expect: {text: [A], hints: [half-byte]}]
  - name: a ninth byte in CGRAM
    checks: "Hint: left-in-cgram is given for a small byte after a whole glyph"
    steps:
      - [init, command: 0x40, data: [1, 2, 3, 4, 5, 6, 7, 0], command: 0x80, expect: {no_hints: [left-in-cgram]}]
      - [command: 0x40, data: [1, 2, 3, 4, 5, 6, 7, 0, 0], command: 0x80, expect: {hints: [left-in-cgram]}]
  - name: one-line mode on two rows
    checks: "Hint: one-line-mode is given on a panel that is wired as two lines"
    steps: [init: {lines: 1}, data: A, expect: {text: [A], hints: [one-line-mode]}]
  - name: one-line mode on one row
    checks: "Hint: one-line-mode is not given on a panel of one line"
    config: {panel: 16x1}
    steps: [init, data: A, expect: {text: [A], no_hints: [one-line-mode]}]
  - name: a seventeenth character, unless the host scrolls
    checks: "Hint: text-not-shown is given for text beyond the panel, until the display is shifted"
    steps:
      - [init, data: ABCDEFGHIJKLMNOP, expect: {text: [ABCDEFGHIJKLMNOP], no_hints: [text-not-shown]}]
      - [data: Q, expect: {text: [ABCDEFGHIJKLMNOP], hints: [text-not-shown]}]
      - [command: 0x18, expect: {text: [BCDEFGHIJKLMNOPQ], no_hints: [text-not-shown]}]
  - name: unknown levels matter only at a strobe
    checks: "Hint: unknown-level is given for x on E, or on a pin that the chip takes"
    steps:
      - [init, set: {DB: x, RS: x}, wait: 1us, data: A, expect: {no_hints: [unknown-level]}]
      - [set: {DB: x}, wait: 1us, set: {E: 1}, wait: 1us, set: {E: 0}, wait: 1ms, expect: {hints: [unknown-level]}]
      - [set: {E: x}, wait: 1us, expect: {hints: [unknown-level]}]
  - name: the reads of a capture
    checks: "Hint: read-differs, read-unanswered and two-drivers judge what a capture read"
    steps:
      - [init, capture: {sample_period: 1ns}, set: {RS: 0, RW: 1, DB: 0x00}]
      - &strobe {repeat: {times: 1, steps: [wait: 1us, set: {E: 1}, wait: 1us, set: {E: 0}, wait: 1us]}}
      - expect: {no_hints: [read-differs, read-unanswered, two-drivers]}
      - [set: {DB: 0x80}, *strobe, expect: {no_hints: [read-differs]}]  # a slower part
      - [set: {DB: 0x01}, *strobe, expect: {hints: [read-differs]}]
      - [set: {DB: z}, *strobe, expect: {hints: [read-unanswered]}]
      - [set: {DB: x}, *strobe, expect: {hints: [two-drivers]}]
  - name: a capture whose first write is at 14.9 ms
    checks: "Hint: early-write is given for a capture that starts to initialise within 15 ms"
    steps: [wait: 1s, capture: {sample_period: 1ns}, wait: 14.9ms, command: 0x38, expect: {hints: [early-write]}]
  - name: a capture whose first write is at 15 ms
    checks: "Hint: early-write is not given from 15 ms on"
    steps: [wait: 1s, capture: {sample_period: 1ns}, wait: 15ms, command: 0x38, expect: {no_hints: [early-write]}]

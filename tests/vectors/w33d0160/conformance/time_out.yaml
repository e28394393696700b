# Adjusting ends by itself. The datasheet says more than 15 s, and these tests allow up to 15.5 s.
format: 1
chip: w33d0160
tests:
  - name: just inside 15 s
    checks: "Section 1.4.1: a field stays selected for 15 s, which each press of MODE starts again"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: MODE, wait: 14800ms, tap: MODE, wait: 14800ms, tap: SET]
      - read: {month: 1, day: 2, hour: 0, minute: 0, leap: 0}

  - name: past 15 s
    checks: "Section 1.4.1: after 15 s with no key SET does nothing, and MODE starts again at the month"
    steps:
      - *clock
      - [tap: [MODE, MODE], wait: 15500ms, tap: SET, read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}]

  - name: from the leap count
    checks: "Section 1.4.1: the last field times out too, and what was set is kept"
    steps:
      - *clock
      - tap: [MODE, MODE, MODE, MODE, MODE, SET]
      - [wait: 15500ms, tap: SET, read: {month: 1, day: 1, hour: 0, minute: 0, second: 15, leap: 1}]

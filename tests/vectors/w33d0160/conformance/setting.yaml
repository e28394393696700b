# Setting the clock with MODE and SET.
format: 1
chip: w33d0160
tests:
  - name: order of the fields
    checks: "Section 1.4.1: MODE steps through month, day, hour, minute, leap count and out, and SET adds one"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: [MODE, SET], read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 2, hour: 0, minute: 0, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 2, hour: 1, minute: 0, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 2, hour: 1, minute: 1, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 2, hour: 1, minute: 1, leap: 1}]
      - [tap: [MODE, SET], read: {month: 2, day: 2, hour: 1, minute: 1, leap: 1}]
      - [tap: [MODE, SET], read: {month: 3, day: 2, hour: 1, minute: 1, leap: 1}]

  - name: MODE held
    checks: "Section 1.4.1: the month is selected while MODE is held, and stays so after its release"
    steps:
      - *clock
      - [press: MODE, wait: 100ms, tap: SET, read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}]
      - [wait: 3s, release: MODE, wait: 40ms, tap: SET, read: {month: 3, day: 1, hour: 0, minute: 0, leap: 0}]

  - name: SET alone
    checks: "Section 1.4.1: SET does nothing with no field selected, even if it is held"
    steps:
      - *clock
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - [tap: SET, read: {month: 1, day: 1, hour: 0, minute: 0, second: 4, leap: 0}]
      - [press: SET, wait: 3200ms, read: {month: 1, day: 1, hour: 0, minute: 0, second: 7, leap: 0}]

  - name: MODE alone
    checks: "Section 1.4.1: the seconds run on if SET is never pressed"
    steps:
      - *clock
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - tap: [MODE, MODE, MODE, MODE, MODE, MODE]
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 4, leap: 0}
      - [wait: 600ms, read: {second: 5}]

  - name: SET zeroes the seconds
    checks: "Section 1.4.1: in any field, SET restarts the clock at second 0"
    steps:
      - *clock
      - repeat:
          times: 5
          steps: [tap: [MODE, SET], read: {second: 0}, wait: 1400ms, read: {second: 1}]
      - [wait: 10s, read: {second: 11}, tap: SET, read: {second: 0}]

  - name: SET starts a whole second
    checks: "Section 1.4.1: the clock restarts at SET, so second 1 comes a whole second later"
    steps:
      - *clock
      - tap: MODE
      - repeat:
          times: 4  # each press comes at another point of the running second
          steps: [tap: SET, wait: 900ms, read: {second: 0}, wait: 120ms, read: {second: 1}, wait: 170ms]

  - name: no value out of range
    checks: "Table 2: each field has only its legal values, so its first follows its last"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}, read: {month: 12}, tap: SET, read: {month: 1}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}, read: {day: 31}, tap: SET, read: {day: 1}]
      - [tap: MODE, repeat: {times: 23, steps: [tap: SET]}, read: {hour: 23}, tap: SET, read: {hour: 0}]
      - [tap: MODE, repeat: {times: 59, steps: [tap: SET]}, read: {minute: 59}, tap: SET, read: {minute: 0}]

  - name: not in normal mode
    checks: "Section 1.4.1: the keys set the clock only in clock mode"
    steps:
      - wait: 2500ms
      - tap: [MODE, SET]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - [set: {MS: 0}, wait: 100ms, tap: SET]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: not with the clock hidden
    checks: "Section 1.1.1: bit 161 disables clock mode, and the keys with it"
    steps:
      - *clock
      - [write: {hide_clock: 1}, wait: 100ms]
      - tap: [MODE, SET]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: with the dots darkened
    checks: "Section 1.1.1: bit 160 has no effect on the clock, which can still be set"
    steps:
      - *clock
      - [write: {blank: 1}, wait: 100ms]
      - tap: [MODE, SET]
      - read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}

  - name: MS active low
    checks: "Table 1: with the other mask option, the keys work while MS is high"
    config: {ms_active: low}
    steps:
      - [set: {MS: 0}, wait: 2500ms]
      - [tap: [MODE, SET], read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}]
      - [set: {MS: 1}, wait: 100ms, tap: [MODE, SET], read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}]

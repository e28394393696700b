# The date and time on the panel.
format: 1
chip: w33d0160
tests:
  - name: each digit of the date, hour and minute
    checks: "Table 2: each half of a field shows as its decimal digit, and month and day have no leading zero"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "   2  4   01 01 00  .", within: 100ms}
      - read: {month: 2, day: 4, hour: 1, minute: 1, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "   3  7   02 02 00  .", within: 100ms}
      - read: {month: 3, day: 7, hour: 2, minute: 2, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE]
      - repeat: {times: 11, steps: [tap: SET]}
      - tap: [MODE, MODE]
      - expect: {text: "   4 10   03 13 00  .", within: 100ms}
      - read: {month: 4, day: 10, hour: 3, minute: 13, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "   5 13   04 14 00  .", within: 100ms}
      - read: {month: 5, day: 13, hour: 4, minute: 14, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE]
      - repeat: {times: 11, steps: [tap: SET]}
      - tap: [MODE, MODE]
      - expect: {text: "   6 16   05 25 00  .", within: 100ms}
      - read: {month: 6, day: 16, hour: 5, minute: 25, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE]
      - repeat: {times: 11, steps: [tap: SET]}
      - tap: [MODE, SET, MODE, MODE]
      - expect: {text: "   7 19   16 26 00  .", within: 100ms}
      - read: {month: 7, day: 19, hour: 16, minute: 26, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE]
      - repeat: {times: 11, steps: [tap: SET]}
      - tap: [MODE, MODE]
      - expect: {text: "   8 22   17 37 00  .", within: 100ms}
      - read: {month: 8, day: 22, hour: 17, minute: 37, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "   9 25   18 38 00  .", within: 100ms}
      - read: {month: 9, day: 25, hour: 18, minute: 38, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, SET, MODE, SET, MODE]
      - repeat: {times: 11, steps: [tap: SET]}
      - tap: [MODE, MODE]
      - expect: {text: "  10 28   19 49 00  .", within: 100ms}
      - read: {month: 10, day: 28, hour: 19, minute: 49, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "  11 30   20 50 00  .", within: 100ms}
      - read: {month: 11, day: 30, hour: 20, minute: 50, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, MODE, SET, SET, SET, MODE]
      - repeat: {times: 9, steps: [tap: SET]}
      - tap: [MODE, MODE]
      - expect: {text: "  12 31   23 59 00  .", within: 100ms}
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 0, leap: 0}

  - name: the leap dot
    checks: "Table 2: dot H of digit 20 is lit for a leap count of 0 only, whatever the host wrote there"
    steps:
      - *clock
      - write: {digits: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80]}
      - &next_count {tap: [MODE, MODE, MODE, MODE, MODE, SET, MODE]}
      - [read: {leap: 1}, expect: {text: "   1  1   00 00 00", within: 100ms}]
      - [*next_count, read: {leap: 2}, expect: {text: "   1  1   00 00 00", within: 100ms}]
      - [*next_count, read: {leap: 3}, expect: {text: "   1  1   00 00 00", within: 100ms}]
      - [*next_count, read: {leap: 0}, expect: {text: "   1  1   00 00 00  .", within: 100ms}]

  - name: no leading zeros
    checks: "Table 2: by mask option, the hour, minute and second drop their leading zeros too"
    config: {leading_zero: off}
    steps:
      - *clock
      - expect: {text: "   1  1    0  0  4  .", within: 5s}
      - [tap: MODE, repeat: {times: 8, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 8, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 9, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 9, steps: [tap: SET]}]
      - tap: [MODE, MODE]
      - expect: {text: "   9  9    9  9  0  .", within: 100ms}
      - read: {month: 9, day: 9, hour: 9, minute: 9, second: 0, leap: 0}
      - tap: [MODE, SET, MODE, SET, MODE, SET, MODE, SET, MODE, MODE]
      - expect: {text: "  10 10   10 10  0  .", within: 100ms}
      - wait: 9s
      - expect: {text: "  10 10   10 10  9  .", within: 100ms}
      - expect: {text: "  10 10   10 10 10  .", within: 2s}

# The seconds, minutes and hours as they pass. Each test is on the last day of a year, where a stray carry would show.
format: 1
chip: w33d0160
tests:
  - name: a minute
    checks: "Section 1.4: the clock counts and shows true seconds, and 60 of them make a minute"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 23, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 58, steps: [tap: SET]}]
      - [tap: [MODE, MODE], wait: 291ms]  # each read below comes in the middle of a second
      - [wait: 969ms, read: {second: 1}, expect: {text: "  12 31   23 58 01  ."}]
      - [wait: 969ms, read: {second: 2}, expect: {text: "  12 31   23 58 02  ."}]
      - [wait: 969ms, read: {second: 3}, expect: {text: "  12 31   23 58 03  ."}]
      - [wait: 969ms, read: {second: 4}, expect: {text: "  12 31   23 58 04  ."}]
      - [wait: 969ms, read: {second: 5}, expect: {text: "  12 31   23 58 05  ."}]
      - [wait: 969ms, read: {second: 6}, expect: {text: "  12 31   23 58 06  ."}]
      - [wait: 969ms, read: {second: 7}, expect: {text: "  12 31   23 58 07  ."}]
      - [wait: 969ms, read: {second: 8}, expect: {text: "  12 31   23 58 08  ."}]
      - [wait: 969ms, read: {second: 9}, expect: {text: "  12 31   23 58 09  ."}]
      - [wait: 969ms, read: {second: 10}, expect: {text: "  12 31   23 58 10  ."}]
      - [wait: 8969ms, read: {second: 19}, expect: {text: "  12 31   23 58 19  ."}]
      - [wait: 969ms, read: {second: 20}, expect: {text: "  12 31   23 58 20  ."}]
      - [wait: 10969ms, read: {second: 31}, expect: {text: "  12 31   23 58 31  ."}]
      - [wait: 10969ms, read: {second: 42}, expect: {text: "  12 31   23 58 42  ."}]
      - [wait: 10969ms, read: {second: 53}, expect: {text: "  12 31   23 58 53  ."}]
      - wait: 6465ms  # to 60 s after the last press of SET, which took 35 ms to count
      - read: {month: 12, day: 31, hour: 23, minute: 58, second: 59, leap: 0}
      - [wait: 100ms, read: {month: 12, day: 31, hour: 23, minute: 59, second: 0, leap: 0}]

  - name: an hour
    checks: "FEATURES: 60 minutes make an hour in either form, and only the 24th hour ends the day"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 19, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 59, steps: [tap: SET]}]
      - tap: [MODE, MODE]
      - [wait: 59300ms, read: {month: 12, day: 31, hour: 19, minute: 59, second: 59, leap: 0}]
      - [wait: 800ms, read: {month: 12, day: 31, hour: 20, minute: 0, second: 0, leap: 0}]
      - [set: {H12: 1}, expect: {text: "  12 31   08 00 00  .", within: 100ms}]

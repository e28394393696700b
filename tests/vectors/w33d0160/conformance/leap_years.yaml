# February and the new year. SET zeroes the seconds, so a whole minute must pass before each midnight.
format: 1
chip: w33d0160
tests:
  - name: 28 February in a leap year
    checks: "FEATURES: with a leap count of 0, February has a 29th day"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - tap: [MODE, SET]
      - [tap: MODE, repeat: {times: 27, steps: [tap: SET]}]
      - &to_23_59 [tap: MODE, repeat: {times: 23, steps: [tap: SET]}, tap: MODE, repeat: {times: 59, steps: [tap: SET]}]
      - tap: MODE
      - &a_minute [tap: MODE, wait: 60200ms]
      - read: {month: 2, day: 29, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 29 February
    checks: "FEATURES: with a leap count of 0, February has no 30th day"
    steps:
      - *clock
      - tap: [MODE, SET]
      - [tap: MODE, repeat: {times: 28, steps: [tap: SET]}]
      - *to_23_59
      - tap: MODE
      - *a_minute
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 28 February with leap count 1
    checks: "FEATURES: with any other leap count than 0, February has 28 days"
    steps:
      - *clock
      - tap: [MODE, SET]
      - [tap: MODE, repeat: {times: 27, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET]
      - *a_minute
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

  - name: 28 February with leap count 2
    checks: "FEATURES: with any other leap count than 0, February has 28 days"
    steps:
      - *clock
      - tap: [MODE, SET]
      - [tap: MODE, repeat: {times: 27, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET]
      - *a_minute
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 2}

  - name: 28 February with leap count 3
    checks: "FEATURES: with any other leap count than 0, February has 28 days"
    steps:
      - *clock
      - tap: [MODE, SET]
      - [tap: MODE, repeat: {times: 27, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET, SET]
      - *a_minute
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 3}

  - name: new year
    checks: "FEATURES: the leap count steps at new year, and every fourth year is a leap year"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET, SET]
      - *a_minute
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

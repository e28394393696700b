# The length of each month. SET zeroes the seconds, so a whole minute must pass before each midnight.
format: 1
chip: w33d0160
tests:
  - name: 31 January
    checks: "FEATURES: the calendar gives January 31 days"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - tap: MODE
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - &to_23_59 [tap: MODE, repeat: {times: 23, steps: [tap: SET]}, tap: MODE, repeat: {times: 59, steps: [tap: SET]}]
      - tap: [MODE, SET]
      - &a_minute [tap: MODE, wait: 60200ms]
      - read: {month: 2, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

  - name: 31 March
    checks: "FEATURES: the calendar gives March 31 days"
    steps:
      - *clock
      - tap: [MODE, SET, SET]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET, SET]
      - *a_minute
      - read: {month: 4, day: 1, hour: 0, minute: 0, second: 0, leap: 3}

  - name: 30 April
    checks: "FEATURES: the calendar gives April 30 days"
    steps:
      - *clock
      - tap: [MODE, SET, SET, SET]
      - [tap: MODE, repeat: {times: 29, steps: [tap: SET]}]
      - *to_23_59
      - tap: MODE
      - *a_minute
      - read: {month: 5, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 31 May
    checks: "FEATURES: the calendar gives May 31 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 4, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET]
      - *a_minute
      - read: {month: 6, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

  - name: 30 June
    checks: "FEATURES: the calendar gives June 30 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 5, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 29, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET]
      - *a_minute
      - read: {month: 7, day: 1, hour: 0, minute: 0, second: 0, leap: 2}

  - name: 31 July
    checks: "FEATURES: the calendar gives July 31 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 6, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET, SET]
      - *a_minute
      - read: {month: 8, day: 1, hour: 0, minute: 0, second: 0, leap: 3}

  - name: 31 August
    checks: "FEATURES: the calendar gives August 31 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 7, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: MODE
      - *a_minute
      - read: {month: 9, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 30 September
    checks: "FEATURES: the calendar gives September 30 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 8, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 29, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET]
      - *a_minute
      - read: {month: 10, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

  - name: 31 October
    checks: "FEATURES: the calendar gives October 31 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 9, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 30, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET]
      - *a_minute
      - read: {month: 11, day: 1, hour: 0, minute: 0, second: 0, leap: 2}

  - name: 30 November
    checks: "FEATURES: the calendar gives November 30 days"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 10, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 29, steps: [tap: SET]}]
      - *to_23_59
      - tap: [MODE, SET, SET, SET]
      - *a_minute
      - read: {month: 12, day: 1, hour: 0, minute: 0, second: 0, leap: 3}

  - name: 30 December
    checks: "FEATURES: a long month goes on to a 31st day, and the year does not end before it"
    steps:
      - *clock
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 29, steps: [tap: SET]}]
      - *to_23_59
      - tap: MODE
      - *a_minute
      - read: {month: 12, day: 31, hour: 0, minute: 0, second: 0, leap: 0}

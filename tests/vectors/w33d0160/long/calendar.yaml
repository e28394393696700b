# Carries, from the second to the new year. A whole minute must pass before each, as SET zeroes the seconds.
format: 1
chip: w33d0160
tests:
  - name: the first minute
    checks: "Datasheet: the clock starts at 00:00:00 and counts seconds of 32,768 ticks"
    steps:
      - host: {timing: minimum}
      - wait: 999990us  # to just before tick 32,768
      - read: {second: 0}
      - wait: 4800ns  # to just after tick 32,768
      - read: {second: 1}
      - wait: 8500ms  # to 9.5 s
      - read: {second: 9}
      - wait: 1s
      - read_bits: "10000000 10000000 00000000 00000000 00001000 00000000"
      - wait: 49499966400ns  # to just before tick 1,966,080
      - read: {minute: 0, second: 59}
      - wait: 4800ns  # to just after tick 1,966,080
      - read: {hour: 0, minute: 1, second: 0}

  - name: an hour
    checks: "Datasheet: minutes carry into the hour, in BCD"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - set_time: {month: 1, day: 1, hour: 9, minute: 59, leap: 0}
      - &to_second_59 {wait: 58795ms}
      - read: {month: 1, day: 1, hour: 9, minute: 59, second: 59, leap: 0}
      - wait: 1s
      - read: {month: 1, day: 1, hour: 10, minute: 0, second: 0, leap: 0}

  - name: 30 January
    checks: "Datasheet: a long month has a 31st day"
    steps:
      - *clock
      - set_time: {month: 1, day: 30, hour: 23, minute: 59, leap: 0}
      - *to_second_59
      - read: {month: 1, day: 30, hour: 23, minute: 59, second: 59, leap: 0}
      - wait: 1s
      - read: {month: 1, day: 31, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 31 January
    checks: "Datasheet: the last day of a month carries into the month"
    steps:
      - *clock
      - set_time: {month: 1, day: 31, hour: 23, minute: 59, leap: 1}
      - *to_second_59
      - read: {month: 1, day: 31, hour: 23, minute: 59, second: 59, leap: 1}
      - wait: 1s
      - read: {month: 2, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

  - name: 28 February in a leap year
    checks: "Datasheet: with leap count 0, February has 29 days"
    steps:
      - *clock
      - set_time: {month: 2, day: 28, hour: 23, minute: 59, leap: 0}
      - *to_second_59
      - read: {month: 2, day: 28, hour: 23, minute: 59, second: 59, leap: 0}
      - wait: 1s
      - read: {month: 2, day: 29, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 29 February
    checks: "Datasheet: with leap count 0, February has 29 days"
    steps:
      - *clock
      - set_time: {month: 2, day: 29, hour: 23, minute: 59, leap: 0}
      - *to_second_59
      - read: {month: 2, day: 29, hour: 23, minute: 59, second: 59, leap: 0}
      - wait: 1s
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: 28 February in another year
    checks: "Datasheet: with any other leap count, February has 28 days"
    steps:
      - *clock
      - set_time: {month: 2, day: 28, hour: 23, minute: 59, leap: 3}
      - *to_second_59
      - read: {month: 2, day: 28, hour: 23, minute: 59, second: 59, leap: 3}
      - wait: 1s
      - read: {month: 3, day: 1, hour: 0, minute: 0, second: 0, leap: 3}

  - name: 30 September
    checks: "Datasheet: a short month has 30 days"
    steps:
      - *clock
      - set_time: {month: 9, day: 30, hour: 23, minute: 59, leap: 2}
      - *to_second_59
      - read: {month: 9, day: 30, hour: 23, minute: 59, second: 59, leap: 2}
      - wait: 1s
      - read: {month: 10, day: 1, hour: 0, minute: 0, second: 0, leap: 2}

  - name: new year
    checks: "Datasheet: the leap count steps at new year"
    steps:
      - *clock
      - set_time: {month: 12, day: 31, hour: 23, minute: 59, leap: 0}
      - *to_second_59
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 59, leap: 0}
      - wait: 1s
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 1}
      - read_bits: "10000000 10000000 00000000 00000000 00000000 10000000"

  - name: a read-out across new year
    checks: "Project-defined: the time is latched at address 0, so a carry cannot tear it"
    steps:
      - *clock
      - set_time: {month: 12, day: 31, hour: 23, minute: 59, leap: 3}
      - *to_second_59
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 59, leap: 3}
      - read_bits: "0"
      - wait: 1s
      - read_bits: "1001000 10001100 11000100 10011010 10011010 11000000"
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: noon
    checks: "Project-defined: in the 12-hour form, noon does not carry into the day"
    steps:
      - *clock
      - set_time: {month: 1, day: 1, hour: 11, minute: 59, leap: 0}
      - *to_second_59
      - read: {month: 1, day: 1, hour: 11, minute: 59, second: 59, leap: 0}
      - set: {H12: 1}
      - wait: 1s
      - read: {month: 1, day: 1, hour: 12, minute: 0, second: 0, leap: 0}
      - set: {H12: 0}
      - read: {hour: 12}

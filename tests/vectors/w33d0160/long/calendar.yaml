# The ticks on which carries come, and how they are read. A minute must pass before each, as SET zeroes the seconds.
format: 1
chip: w33d0160
tests:
  - name: the first minute
    checks: "Project-defined: until SET is pressed, a second ends on every 32,768th tick from power-on"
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

  - name: a read-out across new year
    checks: "Project-defined: the time is latched at address 0, so a carry cannot tear it"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - set_time: {month: 12, day: 31, hour: 23, minute: 59, leap: 3}
      - &to_second_59 {wait: 59295ms}
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 59, leap: 3}
      - read_bits: "0"
      - wait: 1s
      - read_bits: "1001000 10001100 11000100 10011010 10011010 11000000"
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: the tick of new year
    checks: "Project-defined: all the carries of a new year come on one tick, 60 s after SET counted"
    steps:
      - *clock
      - set_time: {month: 12, day: 31, hour: 23, minute: 59, leap: 0}
      - host: {timing: minimum}
      - wait: 59794834us  # to just before that tick
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 59, leap: 0}
      - wait: 40us
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 1}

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

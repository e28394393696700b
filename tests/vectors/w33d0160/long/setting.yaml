# Setting the clock with MODE and SET: the fields, their ranges and their flashing.
format: 1
chip: w33d0160
tests:
  - name: flashing
    checks: "Project-defined: each field is dark while WFG is high"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - tap: MODE
      - wait: 120ms  # to 2.3 s
      - expect: {text: "   1  1   00 00 02  ."}
      - wait: 369ms  # to 2.7 s
      - expect: {text: "      1   00 00 02  ."}
      - wait: 368ms  # to 3.1 s
      - tap: MODE
      - wait: 120ms  # to 3.3 s
      - expect: {text: "   1  1   00 00 03  ."}
      - wait: 369ms  # to 3.7 s
      - expect: {text: "   1      00 00 03  ."}
      - wait: 369ms  # to 4.1 s
      - tap: MODE
      - wait: 120ms  # to 4.3 s
      - expect: {text: "   1  1   00 00 04  ."}
      - wait: 369ms  # to 4.7 s
      - expect: {text: "   1  1      00 04  ."}
      - wait: 368ms  # to 5.1 s
      - tap: MODE
      - wait: 120ms  # to 5.3 s
      - expect: {text: "   1  1   00 00 05  ."}
      - wait: 369ms  # to 5.7 s
      - expect: {text: "   1  1   00    05  ."}
      - wait: 369ms  # to 6.1 s
      - tap: MODE
      - wait: 120ms  # to 6.3 s
      - expect: {text: "   1  1   00 00 06  ."}
      - wait: 368ms  # to 6.7 s
      - expect: {text: "   1  1   00 00 06"}
      - wait: 369ms  # to 7.1 s
      - tap: MODE
      - wait: 120ms  # to 7.3 s
      - expect: {text: "   1  1   00 00 07  ."}
      - wait: 369ms  # to 7.7 s
      - expect: {text: "   1  1   00 00 07  ."}

  - name: edges of the flash
    checks: "Project-defined: the field is dark while WFG is high, and MODE may stay pressed"
    steps:
      - *clock
      - press: MODE
      - wait: 399998us  # to just before tick 81,920
      - expect: {pins: {WFG: 0, SEG: 0x00000A28A1}}
      - wait: 4us  # to just after tick 81,920
      - expect: {pins: {WFG: 1, SEG: 0x00000F3CD0}}
      - wait: 499996us  # to just before tick 98,304
      - expect: {pins: {WFG: 1, SEG: 0x00000A28A1}}
      - wait: 4us  # to just after tick 98,304
      - expect: {pins: {WFG: 0, SEG: 0x00000F3CD0}}

  - name: SET zeroes the seconds
    checks: "Project-defined: second 1 comes 32,768 ticks after the tick on which SET adds one"
    steps:
      - *clock
      - tap: [MODE, SET]  # SET counts on tick 72,580
      - read: {second: 0}
      - host: {timing: minimum}
      - wait: 954860us  # to just before tick 105,348
      - read: {second: 0}
      - wait: 4800ns  # to just after tick 105,348
      - read: {second: 1}

  - name: SET leaves WFG and the scan
    checks: "Project-defined: SET restarts the second without disturbing WFG or the scan"
    steps:
      - *clock
      - tap: [MODE, SET]
      - wait: 239998us  # to just before tick 81,920
      - expect: {pins: {WFG: 0, COM: 0b1000, POL: 1}}
      - wait: 4us  # to just after tick 81,920
      - expect: {pins: {WFG: 1, COM: 0b0001, POL: 0}}
      - wait: 499996us  # to just before tick 98,304
      - expect: {pins: {WFG: 1, COM: 0b1000, POL: 1}}
      - wait: 4us  # to just after tick 98,304
      - expect: {pins: {WFG: 0, COM: 0b0001, POL: 0}}
      - read: {month: 2, second: 0}

  - name: SET on the second
    checks: "Project-defined: no second passes on a tick on which SET adds one"
    steps:
      - *clock
      - tap: MODE
      - wait: 785029us  # to just after tick 97,158
      - tap: SET
      - read: {month: 2, second: 0}
      - wait: 1s
      - read: {second: 1}

  - name: month wraps
    checks: "Project-defined: SET wraps the month and carries into nothing"
    steps:
      - *clock
      - tap: MODE
      - repeat: {times: 11, steps: [{tap: SET}]}
      - read: {month: 12}
      - tap: SET
      - read: {month: 1, day: 1, leap: 0}

  - name: hour wraps
    checks: "Project-defined: SET wraps the hour and carries into nothing"
    steps:
      - *clock
      - tap: [MODE, MODE, MODE]
      - repeat: {times: 23, steps: [{tap: SET}]}
      - read: {hour: 23}
      - tap: SET
      - read: {month: 1, day: 1, hour: 0}

  - name: minute wraps
    checks: "Project-defined: SET wraps the minute and carries into nothing"
    steps:
      - *clock
      - tap: [MODE, MODE, MODE, MODE]
      - repeat: {times: 59, steps: [{tap: SET}]}
      - read: {minute: 59}
      - tap: SET
      - read: {hour: 0, minute: 0}

  - name: leap count wraps
    checks: "Project-defined: SET wraps the leap count and carries into nothing"
    steps:
      - *clock
      - tap: [MODE, MODE, MODE, MODE, MODE]
      - tap: SET
      - read: {month: 1, leap: 1}
      - tap: SET
      - read: {month: 1, leap: 2}
      - tap: SET
      - read: {month: 1, leap: 3}
      - tap: SET
      - read: {month: 1, leap: 0}

  - name: day wraps in each month
    checks: "Project-defined: SET wraps the day at the month's end and carries into nothing"
    steps:
      - *clock
      - tap: [MODE, MODE]
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 1, day: 31}
      - tap: SET
      - read: {month: 1, day: 1}
      - &next_month {tap: [MODE, MODE, MODE, MODE, MODE, SET, MODE]}
      - repeat: {times: 28, steps: [{tap: SET}]}
      - read: {month: 2, day: 29}
      - tap: SET
      - read: {month: 2, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 3, day: 31}
      - tap: SET
      - read: {month: 3, day: 1}
      - *next_month
      - repeat: {times: 29, steps: [{tap: SET}]}
      - read: {month: 4, day: 30}
      - tap: SET
      - read: {month: 4, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 5, day: 31}
      - tap: SET
      - read: {month: 5, day: 1}
      - *next_month
      - repeat: {times: 29, steps: [{tap: SET}]}
      - read: {month: 6, day: 30}
      - tap: SET
      - read: {month: 6, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 7, day: 31}
      - tap: SET
      - read: {month: 7, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 8, day: 31}
      - tap: SET
      - read: {month: 8, day: 1}
      - *next_month
      - repeat: {times: 29, steps: [{tap: SET}]}
      - read: {month: 9, day: 30}
      - tap: SET
      - read: {month: 9, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 10, day: 31}
      - tap: SET
      - read: {month: 10, day: 1}
      - *next_month
      - repeat: {times: 29, steps: [{tap: SET}]}
      - read: {month: 11, day: 30}
      - tap: SET
      - read: {month: 11, day: 1}
      - *next_month
      - repeat: {times: 30, steps: [{tap: SET}]}
      - read: {month: 12, day: 31}
      - tap: SET
      - read: {month: 12, day: 1}

  - name: clamp by the month
    checks: "Project-defined: a day past the month's end becomes its last day, one tick after SET"
    steps:
      - *clock
      - tap: [MODE, MODE]
      - repeat: {times: 30, steps: [{tap: SET}]}
      - tap: [MODE, MODE, MODE, MODE, MODE]
      - host: {timing: minimum}
      - wait: 433167us  # to just after tick 180,000
      - press: SET
      - wait: 34973us  # to just after tick 181,146
      - read: {month: 2, day: 31}
      - wait: 22800ns  # to just after tick 181,147
      - read: {month: 2, day: 29}
      - release: SET
      - wait: 40ms
      - tap: SET
      - read: {month: 3, day: 29}
      - tap: [MODE, SET, SET]
      - tap: [MODE, MODE, MODE, MODE, MODE]
      - read: {month: 3, day: 31}
      - tap: SET
      - read: {month: 4, day: 30}

  - name: clamp by the leap count
    checks: "Project-defined: 29 February becomes the 28th when the leap count leaves 0"
    steps:
      - *clock
      - tap: [MODE, SET, MODE]
      - repeat: {times: 28, steps: [{tap: SET}]}
      - tap: [MODE, MODE, MODE]
      - read: {month: 2, day: 29, leap: 0}
      - tap: SET
      - read: {month: 2, day: 28, leap: 1}
      - tap: [SET, MODE, MODE, MODE, SET]
      - read: {month: 2, day: 1, leap: 2}

  - name: not during the 2 s
    checks: "Project-defined: the clock does not show until the 2 s end, and a key held since then is no new press"
    steps:
      - set: {MS: 0}
      - tap: [MODE, SET]
      - press: MODE
      - wait: 2s
      - release: MODE
      - wait: 40ms
      - tap: SET
      - read: {month: 1, second: 2}

  - name: MS ends setting
    checks: "Project-defined: setting ends when the clock does not show at the end of a tick"
    steps:
      - *clock
      - tap: MODE
      - set: {MS: 1}
      - wait: 31us
      - set: {MS: 0}
      - tap: SET
      - read: {month: 1}
      - tap: [MODE, SET]
      - read: {month: 2, day: 1}

  - name: MS between ticks
    checks: "Project-defined: setting goes on if the clock shows at the end of every tick"
    steps:
      - *clock
      - tap: MODE
      - wait: 17268us  # to just after tick 72,000
      - [{set: {MS: 1}}, {wait: 1us}, {set: {MS: 0}}, {wait: 1us}]
      - tap: SET
      - read: {month: 2}

  - name: MS just before SET counts
    checks: "Project-defined: SET adds one if the clock showed at the end of the previous tick"
    steps:
      - &set_due_on_tick_73146 [*clock, tap: MODE, wait: 17268us, press: SET]
      - wait: 34956us  # to between ticks 73,145 and 73,146
      - [set: {MS: 1}, wait: 1ms, set: {MS: 0}]
      - read: {month: 2}

  - name: MS a tick before SET counts
    checks: "Project-defined: SET does nothing if the clock did not show at the end of the previous tick"
    steps:
      - *set_due_on_tick_73146
      - wait: 34926us  # to between ticks 73,144 and 73,145
      - [set: {MS: 1}, wait: 1ms, set: {MS: 0}]
      - read: {month: 1}

  - name: bit 161 ends setting
    checks: "Project-defined: setting ends when the clock does not show at the end of a tick"
    steps:
      - *clock
      - tap: MODE
      - write: {hide_clock: 1}
      - wait: 1ms
      - write: {hide_clock: 0}
      - tap: SET
      - read: {month: 1, second: 2}

  - name: both keys at once
    checks: "Project-defined: on one tick, SET adds one before MODE steps"
    steps:
      - *clock
      - &both [{press: [MODE, SET]}, {wait: 40ms}, {release: [MODE, SET]}, {wait: 40ms}]
      - read: {month: 1, day: 1}
      - *both
      - read: {month: 2, day: 1}
      - tap: SET
      - read: {month: 2, day: 2}

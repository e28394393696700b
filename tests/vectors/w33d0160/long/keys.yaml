# The times of the keys: debounce, auto-repeat and time-out.
format: 1
chip: w33d0160
tests:
  - name: 35 ms of SET
    checks: "Project-defined: a press of 35 ms always counts, and one of 34.9 ms never does"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - tap: MODE
      - press: SET
      - wait: 34900us
      - release: SET
      - wait: 40ms
      - read: {month: 1}
      - press: SET
      - wait: 35ms
      - release: SET
      - wait: 40ms
      - read: {month: 2}

  - name: 35 ms of MODE
    checks: "Project-defined: a press of 35 ms always counts, and one of 34.9 ms never does"
    steps:
      - *clock
      - press: MODE
      - wait: 34900us
      - release: MODE
      - wait: 40ms
      - tap: SET
      - read: {month: 1}
      - press: MODE
      - wait: 35ms
      - release: MODE
      - wait: 40ms
      - tap: SET
      - read: {month: 2, day: 1}

  - name: 1,146 samples pressed
    checks: "Project-defined: a key becomes pressed on the 1,146th sample in a row"
    steps:
      - *clock
      - tap: MODE
      - host: {timing: minimum}
      - wait: 17268us  # to just after tick 72,000
      - press: SET
      - wait: 34943us  # to just after tick 73,145
      - release: SET
      - wait: 56610us  # to just after tick 75,000
      - read: {month: 1}
      - press: SET
      - wait: 34934800ns  # to just after tick 76,145
      - read: {month: 1}
      - wait: 23800ns  # to just after tick 76,146
      - read: {month: 2}

  - name: 1,146 samples released
    checks: "Project-defined: a key becomes released on the 1,146th sample in a row"
    steps:
      - *clock
      - tap: MODE
      - press: SET
      - wait: 78303us  # to just after tick 74,000
      - release: SET
      - wait: 34943us  # to just after tick 75,145
      - press: SET
      - wait: 40ms
      - read: {month: 2}
      - wait: 47032us  # to just after tick 78,000
      - release: SET
      - wait: 34973us  # to just after tick 79,146
      - press: SET
      - wait: 40ms
      - read: {month: 3}

  - name: a break restarts the count
    checks: "Project-defined: the 1,146 samples must be in a row"
    steps:
      - *clock
      - tap: MODE
      - repeat: {times: 4, steps: [{press: SET}, {wait: 30ms}, {release: SET}, {wait: 31us}]}
      - wait: 40ms
      - read: {month: 1}

  - name: a slow bounce
    checks: "Bench: a bounce of 200 ms rests for long enough to make a second press"
    steps:
      - *clock
      - tap: MODE
      - press: {keys: SET, bounce: 200ms}
      - wait: 250ms
      - read: {month: 3}

  - name: MODE during auto-repeat
    checks: "Project-defined: a press or a release of MODE makes a held SET wait its 2 s again"
    steps:
      - [*clock, {tap: MODE}, {press: SET}, {wait: 2200ms}, {read: {month: 4}}]
      - [{press: MODE}, {wait: 1900ms}, {read: {month: 4, day: 1}}, {wait: 200ms}, {read: {day: 2}}]
      - [{release: MODE}, {wait: 1900ms}, {read: {day: 2}}, {wait: 200ms}, {read: {day: 3}}]

  - name: SET under a held MODE
    checks: "Project-defined: each press of SET waits its own 2 s, however long MODE has been held"
    steps:
      - [*clock, {press: MODE}, {wait: 2500ms}]
      - [{press: SET}, {wait: 1900ms}, {read: {month: 2}}, {wait: 200ms}, {read: {month: 3}}]
      - [{release: SET}, {wait: 40ms}]
      - [{press: SET}, {wait: 1900ms}, {read: {month: 4}}, {wait: 200ms}, {read: {month: 5}}]

  - name: auto-repeat
    checks: "Project-defined: SET repeats 65,536 ticks after it counts, and then every 4,096 ticks"
    steps:
      - *clock
      - tap: MODE
      - host: {timing: minimum}
      - wait: 17268us  # to just after tick 72,000
      - press: SET  # counts on tick 73,146
      - wait: 2034960us  # to just before tick 138,682
      - read: {month: 2}
      - wait: 5800ns  # to just after tick 138,682
      - read: {month: 3, second: 0}
      - wait: 124979800ns  # to just before tick 142,778
      - read: {month: 3}
      - wait: 5800ns  # to just after tick 142,778
      - read: {month: 4, second: 0}
      - wait: 124979800ns  # to just before tick 146,874
      - read: {month: 4}
      - wait: 5800ns  # to just after tick 146,874
      - read: {month: 5, second: 0}
      - release: SET
      - wait: 500ms
      - read: {month: 5}

  - name: a long auto-repeat
    checks: "Project-defined: SET repeats for as long as it is held, past the 15 s"
    steps:
      - *clock
      - tap: [MODE, MODE, MODE, MODE]
      - press: SET
      - wait: 18100ms
      - read: {hour: 0, minute: 10}  # 1 press and 129 repeats

  - name: MODE restarts the 2 s
    checks: "Project-defined: the key timer returns to 0 when either key changes"
    steps:
      - *clock
      - tap: MODE
      - press: SET
      - wait: 1s
      - press: MODE
      - wait: 2030ms
      - read: {month: 2, day: 1}
      - wait: 10ms
      - read: {month: 2, day: 2}

  - name: just inside 15 s
    checks: "Project-defined: a press that counts 491,520 ticks after the last release finds the field selected"
    steps:
      - *clock
      - press: MODE
      - wait: 97268us  # to just after tick 72,000
      - release: MODE
      - wait: 15s  # to just after tick 563,520
      - tap: SET
      - read: {month: 2}

  - name: just past 15 s
    checks: "Project-defined: setting ends 491,520 ticks after the last release, and MODE starts again at the month"
    steps:
      - *clock
      - tap: MODE
      - press: MODE
      - wait: 108821us  # to just after tick 75,000
      - release: MODE
      - wait: 15000030us  # to just after tick 566,521
      - tap: SET
      - read: {month: 1, day: 1, second: 17}
      - wait: 231ms  # to 17.6 s
      - expect: {text: "   1  1   00 00 17  ."}
      - tap: [MODE, SET]
      - read: {month: 2, day: 1}

  - name: SET keeps setting going
    checks: "Project-defined: either key restarts the 15 s"
    steps:
      - *clock
      - tap: MODE
      - wait: 8s
      - tap: SET
      - wait: 8s
      - tap: SET
      - read: {month: 3}

  - name: MODE held
    checks: "Project-defined: MODE does not repeat, and setting does not end while a key is pressed"
    steps:
      - *clock
      - press: MODE
      - wait: 16s
      - release: MODE
      - wait: 40ms
      - tap: SET
      - read: {month: 2, day: 1}

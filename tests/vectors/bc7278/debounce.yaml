# Row 0 is read at 0.25 ms and every 14 ms; each other row 3.5 ms after the last. The map changes at 25, 53, 81 ms.
format: 1
chip: bc7278
tests:
  - name: when each row is read
    checks: "Project-defined: the tick that starts step 1 of slot r reads row r"
    steps:
      # In each row, one key closes 1 us before the first reading and one 1 us after it.
      - [{wait: 249us}, {press: S0}, {wait: 2us}, {press: S1}]
      - [{wait: 3498us}, {press: S5}, {wait: 2us}, {press: S6}]
      - [{wait: 3498us}, {press: S10}, {wait: 2us}, {press: S11}]
      - [{wait: 3498us}, {press: S15}, {wait: 2us}, {press: S12}]
      - wait: 15ms
      - keys: [S0, S5, S10, S15]
      - wait: 28ms
      - keys: [S0, S1, S5, S6, S10, S11, S12, S15]

  - name: the shortest press
    checks: "Project-defined: the map takes a key on which two readings 14 ms apart agree"
    steps:
      - [{wait: 28.249ms}, {press: [S0, S1]}]
      - [{wait: 14ms}, {release: S1}]   # 1 us before the second reading
      - [{wait: 2us}, {release: S0}]
      - wait: 11ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0]}]
      - wait: 28ms
      - [{expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: readings from different pairs
    checks: "Project-defined: the map changes only every second scan, so a press of under 42 ms can be missed"
    steps:
      - [{wait: 251us}, {press: S0}]
      - [{wait: 25ms}, {expect: {pins: {KEY: 1}}}]
      - [{wait: 16.998ms}, {release: S0}]   # closed at 14.25 and 28.25 ms only
      - [{wait: 11ms}, {expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: a closed key that drops out
    checks: "Project-defined: a key whose two readings differ keeps its place in the map"
    steps:
      - press: [S0, S1]
      - [{wait: 28ms}, {release: S0}, {wait: 1ms}, {press: S0}]   # open at the first reading
      - [{wait: 13ms}, {release: S1}, {wait: 1ms}, {press: S1}]   # open at the second
      - wait: 11ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0, S1]}]

  - name: between readings
    checks: "Project-defined: only the two readings count, not what a key does between them"
    steps:
      - [{press: S0}, {wait: 1ms}, {release: S0}]
      - [{press: S1}, {wait: 13ms}, {release: S1}]
      - [{press: S0}, {wait: 1ms}, {release: S0}]
      - wait: 11ms
      - keys: [S0]

  - name: a bouncing key
    checks: "Datasheet: the keyboard is debounced, so a press and a release flip KEY once each"
    steps:
      - wait: 26ms
      - press: {keys: S0, bounce: 5ms}
      - wait: 56ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0]}]
      - wait: 8ms
      - release: {keys: S0, bounce: 5ms}
      - wait: 56ms
      - [{expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: the bounce pattern
    checks: "Project-defined: bouncing contacts change at 0, 1, 3, 5, 8, 11 and 16 sixteenths of the time"
    steps:
      # The contacts are open at 7.25 ms, when S8 is read, and at 14.25 ms, when S0 is.
      - press: {keys: [S0, S4, S8, S12], bounce: 16ms}
      - wait: 26ms
      - keys: [S4, S12]
      - wait: 28ms
      - keys: [S0, S4, S8, S12]

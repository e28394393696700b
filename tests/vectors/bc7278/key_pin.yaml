# The KEY pin, which flips when the key map changes.
format: 1
chip: bc7278
tests:
  - name: the worked example
    checks: "Datasheet: two keys pressed together and released one by one take KEY from high to low, high and low"
    steps:
      - wait: 27ms
      - [{expect: {pins: {KEY: 1}}}, {keys: []}]
      - press: [S2, S9]
      - wait: 56ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S2, S9]}]
      - release: S2
      - wait: 56ms
      - [{expect: {pins: {KEY: 1}}}, {keys: [S9]}]
      - release: S9
      - wait: 56ms
      - [{expect: {pins: {KEY: 0}}}, {keys: []}]

  - name: 28 ms between flips
    checks: "Datasheet: the shortest change period of KEY is two scan cycles"
    steps:
      - press: S0
      - wait: 16.249ms
      - &falls [{expect: {pins: {KEY: 1}}}, {wait: 2us}, {expect: {pins: {KEY: 0}}}]   # tick 65
      - release: S0
      - wait: 27.998ms
      - [{expect: {pins: {KEY: 0}}}, {wait: 2us}, {expect: {pins: {KEY: 1}}}]   # tick 177
      - press: S15
      - wait: 27.998ms
      - *falls   # tick 289

  - name: two changes, one flip
    checks: "Datasheet: keys that change within two scan cycles change KEY only once"
    steps:
      - wait: 3ms
      - press: S0
      - wait: 24ms
      - press: S12
      - wait: 18ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0, S12]}]
      - [{release: S0}, {press: S1}]
      - wait: 28ms
      - [{expect: {pins: {KEY: 1}}}, {keys: [S1, S12]}]

  - name: a long press
    checks: "Datasheet: KEY keeps its level while the keys keep their state, whether or not the map is read"
    steps:
      - press: S7
      - wait: 26ms
      - repeat: {times: 4, steps: [{expect: {pins: {KEY: 0}}}, {wait: 14ms}]}
      - repeat: {times: 4, steps: [{keys: [S7]}, {expect: {pins: {KEY: 0}}}, {wait: 14ms}]}

# The KEY pin, which flips when the key map changes.
format: 1
chip: bc7278
tests:
  - name: 28 ms between flips
    checks: "Project-defined: the map is updated, and KEY flips, on ticks 65, 177, 289 and so on"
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
    checks: "Project-defined: keys that change between the same two updates of the map flip KEY once"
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

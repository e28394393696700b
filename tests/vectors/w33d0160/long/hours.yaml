# The 12-hour and 24-hour forms.
format: 1
chip: w33d0160
tests:
  - name: all 24 hours
    checks: "Project-defined: with H12 high the hours run 12, 01..11 twice, with no PM flag"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - set: {H12: 1}
      - tap: [MODE, MODE, MODE]
      - read: {hour: 12}
      - [{tap: SET}, {read: {hour: 1}}]
      - [{tap: SET}, {read: {hour: 2}}]
      - [{tap: SET}, {read: {hour: 3}}]
      - [{tap: SET}, {read: {hour: 4}}]
      - [{tap: SET}, {read: {hour: 5}}]
      - [{tap: SET}, {read: {hour: 6}}]
      - [{tap: SET}, {read: {hour: 7}}]
      - [{tap: SET}, {read: {hour: 8}}]
      - [{tap: SET}, {read: {hour: 9}}]
      - [{tap: SET}, {read: {hour: 10}}]
      - [{tap: SET}, {read: {hour: 11}}]
      - [{tap: SET}, {read: {hour: 12}}]
      - [{tap: SET}, {read: {hour: 1}}]
      - [{tap: SET}, {read: {hour: 2}}]
      - [{tap: SET}, {read: {hour: 3}}]
      - [{tap: SET}, {read: {hour: 4}}]
      - [{tap: SET}, {read: {hour: 5}}]
      - [{tap: SET}, {read: {hour: 6}}]
      - [{tap: SET}, {read: {hour: 7}}]
      - [{tap: SET}, {read: {hour: 8}}]
      - [{tap: SET}, {read: {hour: 9}}]
      - [{tap: SET}, {read: {hour: 10}}]
      - [{tap: SET}, {read: {hour: 11}}]
      - set: {H12: 0}
      - read: {hour: 23}

  - name: on the screen
    checks: "Project-defined: the display follows H12 at once, even while the hour is being set"
    steps:
      - *clock
      - set: {H12: 1}
      - expect: {text: "   1  1   12 00 02  ."}
      - tap: [MODE, MODE, MODE]
      - repeat: {times: 12, steps: [{tap: SET}]}
      - wait: 679ms  # to 4.01 s
      - tap: [SET]
      - expect: {text: "   1  1   01 00 00  ."}
      - set: {H12: 0}
      - expect: {text: "   1  1   13 00 00  ."}

format: 1
chip: bc7278
tests:
  - name: just after an update
    checks: "Project-defined: a command that starts within a clock after the map is updated, on tick 65, reads the new map"
    steps:
      - press: S15
      - wait: 16.250001ms
      - set: {CLK: 0}
      - wait: 1us
      - expect: {pins: {MISO: 0, KEY: 0}}

  - name: just before an update
    checks: "Project-defined: a command that starts within a clock before the map is updated, on tick 65, reads the old map"
    steps:
      - press: S15
      - wait: 16.249999ms
      - set: {CLK: 0}
      - wait: 1us
      - expect: {pins: {MISO: 1, KEY: 0}}

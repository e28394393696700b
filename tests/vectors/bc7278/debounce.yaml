# Row 0 is read 0.25 and 1.25 ms into each 14 ms scan, and each other row 0.25 ms after the last.
# The map changes at 16.25, 44.25, 72.25 ms and so on.
format: 1
chip: bc7278
tests:
  - name: when the first pass reads each row
    checks: "Project-defined: the tick that ends step r reads row r, and a first pass that finds no change stands"
    steps:
      # In each row, a key closes 1 us before the reading, and 56 ms later 1 us after it.
      - [{wait: 249us}, {press: S0}, {wait: 16751us}, {keys: [S0]}, &rest [{set: {S: 0}}, {wait: 38.68ms}]]
      - [{wait: 251us}, {press: S0}, {wait: 16749us}, {keys: []}, *rest]
      - [{wait: 499us}, {press: S5}, {wait: 16501us}, {keys: [S5]}, *rest]
      - [{wait: 501us}, {press: S5}, {wait: 16499us}, {keys: []}, *rest]
      - [{wait: 749us}, {press: S10}, {wait: 16251us}, {keys: [S10]}, *rest]
      - [{wait: 751us}, {press: S10}, {wait: 16249us}, {keys: []}, *rest]
      - [{wait: 999us}, {press: S15}, {wait: 16001us}, {keys: [S15]}, *rest]
      - [{wait: 1001us}, {press: S15}, {wait: 15999us}, {keys: []}, *rest]

  - name: when the second pass reads each row
    checks: "Project-defined: the tick that ends step 4 + r reads row r, and counts if the first pass found a change"
    steps:
      - press: S3
      # In each row, one key closes 1 us before the reading and one 1 us after it.
      - [{wait: 1249us}, {press: S0}, {wait: 2us}, {press: S1}]
      - [{wait: 248us}, {press: S5}, {wait: 2us}, {press: S6}]
      - [{wait: 248us}, {press: S10}, {wait: 2us}, {press: S11}]
      - [{wait: 248us}, {press: S15}, {wait: 2us}, {press: S12}]
      - wait: 15ms
      - keys: [S0, S3, S5, S10, S15]
      - wait: 28ms
      - keys: [S0, S1, S3, S5, S6, S10, S11, S12, S15]

  - name: the shortest press
    checks: "Project-defined: the map takes a key on which the readings of two scans agree"
    steps:
      - [{wait: 28.249ms}, {press: S0}]
      - [{wait: 14.002ms}, {release: S0}]   # 1 us after the next scan's first pass reads it
      - wait: 11ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0]}]
      - wait: 28ms
      - [{expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: too short a press
    checks: "Project-defined: the map does not take a key that only one scan read"
    steps:
      - [{wait: 28.249ms}, {press: S0}]
      - [{wait: 14ms}, {release: S0}]   # 1 us before the next scan's first pass reads it
      - wait: 11ms
      - [{expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: a first pass compared with the last reading
    checks: "Project-defined: the first pass stands if it equals the previous scan's reading, whatever the map holds"
    steps:
      - [{wait: 27ms}, {press: S0}, {wait: 1.1ms}, {press: S4}, {wait: 1ms}, {release: S4}]   # S4 in a first pass only
      - [{wait: 14ms}, {release: S0}]   # between the next scan's passes
      - [{wait: 2ms}, {keys: [S0]}]

  - name: readings from different pairs
    checks: "Project-defined: the map changes only every second scan, so a press of under 42 ms can be missed"
    steps:
      - [{wait: 251us}, {press: S0}]
      - [{wait: 25ms}, {expect: {pins: {KEY: 1}}}]
      - [{wait: 16.998ms}, {release: S0}]   # read closed in scans 1 and 2 only
      - [{wait: 11ms}, {expect: {pins: {KEY: 1}}}, {keys: []}]

  - name: a closed key that drops out
    checks: "Project-defined: a key whose two readings differ keeps its place in the map"
    steps:
      - press: [S0, S1]
      - [{wait: 28ms}, {release: S0}, {wait: 2ms}, {press: S0}]   # open at the first reading
      - [{wait: 12ms}, {release: S1}, {wait: 2ms}, {press: S1}]   # open at the second
      - wait: 11ms
      - [{expect: {pins: {KEY: 0}}}, {keys: [S0, S1]}]

  - name: between readings
    checks: "Project-defined: only the two readings count, not what a key does between them"
    steps:
      - [{press: S0}, {wait: 2ms}, {release: S0}]
      - [{press: S1}, {wait: 12ms}, {release: S1}]
      - [{press: S0}, {wait: 2ms}, {release: S0}]
      - wait: 11ms
      - keys: [S0]

  - name: the bounce pattern
    checks: "Bench: bouncing contacts change at 0, 1, 3, 5, 8, 11 and 16 sixteenths of the time"
    steps:
      # A sixteenth is a tick. S1 makes the second pass count, and its four rows sample the bounce.
      - [&start [{wait: 26ms}, {press: S1}], {wait: 3125us}]
      - &bounce {press: {keys: [S0, S4, S8, S12], bounce: 4ms}}
      - [{wait: 11875us}, {keys: [S0, S1, S12]}]   # read at 0.5 to 3.5 sixteenths
      - [&reopen [{set: {S: 0}}, {wait: 10.68ms}], *start, {wait: 2125us}, *bounce]
      - [{wait: 12875us}, {keys: [S0, S1]}]   # read at 4.5 to 7.5 sixteenths
      - [*reopen, *start, {wait: 1125us}, *bounce]
      - [{wait: 13875us}, {keys: [S0, S1, S4, S8]}]   # read at 8.5 to 11.5 sixteenths
      - [*reopen, *start, {wait: 125us}, *bounce]
      - [{wait: 14875us}, {keys: [S1]}]   # read at 12.5 to 15.5 sixteenths

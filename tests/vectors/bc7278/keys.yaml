# The key matrix. `settle` and one `keys` take 28 ms, so every change comes at the start of a pair of scans.
format: 1
chip: bc7278
tests:
  - name: each of the 16 keys
    checks: "Project-defined: a key that changes as a pair of scans starts is in the map by their end, and KEY starts high"
    steps:
      - [{press: S0}, &settle {wait: 27.68ms}, {keys: 0xFFFE}, {expect: {pins: {KEY: 0}}}]
      - [{release: S0}, {press: S1}, *settle, {keys: 0xFFFD}, {expect: {pins: {KEY: 1}}}]
      - [{release: S1}, {press: S2}, *settle, {keys: 0xFFFB}, {expect: {pins: {KEY: 0}}}]
      - [{release: S2}, {press: S3}, *settle, {keys: 0xFFF7}, {expect: {pins: {KEY: 1}}}]
      - [{release: S3}, {press: S4}, *settle, {keys: 0xFFEF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S4}, {press: S5}, *settle, {keys: 0xFFDF}, {expect: {pins: {KEY: 1}}}]
      - [{release: S5}, {press: S6}, *settle, {keys: 0xFFBF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S6}, {press: S7}, *settle, {keys: 0xFF7F}, {expect: {pins: {KEY: 1}}}]
      - [{release: S7}, {press: S8}, *settle, {keys: 0xFEFF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S8}, {press: S9}, *settle, {keys: 0xFDFF}, {expect: {pins: {KEY: 1}}}]
      - [{release: S9}, {press: S10}, *settle, {keys: 0xFBFF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S10}, {press: S11}, *settle, {keys: 0xF7FF}, {expect: {pins: {KEY: 1}}}]
      - [{release: S11}, {press: S12}, *settle, {keys: 0xEFFF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S12}, {press: S13}, *settle, {keys: 0xDFFF}, {expect: {pins: {KEY: 1}}}]
      - [{release: S13}, {press: S14}, *settle, {keys: 0xBFFF}, {expect: {pins: {KEY: 0}}}]
      - [{release: S14}, {press: S15}, *settle, {keys: 0x7FFF}, {expect: {pins: {KEY: 1}}}]

  - name: many keys
    checks: "Project-defined: each switch has an ideal diode, so any combination reads true"
    steps:
      - [{set: {S: 0x111F}}, *settle, {keys: [S0, S1, S2, S3, S4, S8, S12]}]   # a row and a column
      - [{set: {S: 0xFFFF}}, *settle, {keys: 0x0000}]
      - [{set: {S6: 0}}, *settle, {keys: 0x0040}]
      - [{set: {S: 0x0000}}, *settle, {keys: []}]

  - name: keys and display share pins
    checks: "Project-defined: the matrix is read while no digit is on, so neither disturbs the other"
    steps:
      - press: [S2, S7, S8, S13]
      - command: [0x00, 0x00, 0x01, 0x0F, 0x02, 0xF0, 0x03, 0xFF]
      - expect: {segments: [0xFF, 0xF0, 0x0F, 0x00]}
      - wait: 14ms
      - keys: [S2, S7, S8, S13]

  - name: normally closed switches
    checks: "Project-defined: the map is FFFFH and KEY is high until the first update takes the closed switches"
    steps:
      - set: {S3: 1, S9: 1}
      - keys: 0xFFFF
      - expect: {pins: {KEY: 1}}
      - [*settle, {keys: [S3, S9]}, {expect: {pins: {KEY: 0}}}]
      - release: S9
      - [{wait: 56ms}, {keys: [S3]}, {expect: {pins: {KEY: 1}}}]

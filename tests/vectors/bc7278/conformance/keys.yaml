# The key map. The datasheet sets no limit on the debouncing, so the host gives each change 100 ms.
format: 1
chip: bc7278
tests:
  - name: no keys
    checks: "1. Data Format: with every switch open, the map is FFFFH"
    steps:
      - repeat: {times: 12, steps: [keys: 0xFFFF, wait: 9ms]}

  - name: each key alone
    checks: "1. Data Format: bit n of the map is Sn, where the table puts it in the matrix, and is 0 while that key is closed"
    steps:
      - [press: S0, wait: 100ms, keys: 0xFFFE]
      - [release: S0, press: S1, wait: 100ms, keys: 0xFFFD]
      - [release: S1, press: S2, wait: 100ms, keys: 0xFFFB]
      - [release: S2, press: S3, wait: 100ms, keys: 0xFFF7]
      - [release: S3, press: S4, wait: 100ms, keys: 0xFFEF]
      - [release: S4, press: S5, wait: 100ms, keys: 0xFFDF]
      - [release: S5, press: S6, wait: 100ms, keys: 0xFFBF]
      - [release: S6, press: S7, wait: 100ms, keys: 0xFF7F]
      - [release: S7, press: S8, wait: 100ms, keys: 0xFEFF]
      - [release: S8, press: S9, wait: 100ms, keys: 0xFDFF]
      - [release: S9, press: S10, wait: 100ms, keys: 0xFBFF]
      - [release: S10, press: S11, wait: 100ms, keys: 0xF7FF]
      - [release: S11, press: S12, wait: 100ms, keys: 0xEFFF]
      - [release: S12, press: S13, wait: 100ms, keys: 0xDFFF]
      - [release: S13, press: S14, wait: 100ms, keys: 0xBFFF]
      - [release: S14, press: S15, wait: 100ms, keys: 0x7FFF]

  - name: three corners of a rectangle
    checks: "Abstract: any combination of keys can be read, so the fourth corner stays open"
    steps:
      - [press: [S0, S1, S4], wait: 100ms, keys: [S0, S1, S4]]
      - [release: S0, press: S5, wait: 100ms, keys: [S1, S4, S5]]
      - [release: [S1, S4, S5], press: [S10, S11, S15], wait: 100ms, keys: [S10, S11, S15]]
      - [release: [S10, S11], press: [S3, S12], wait: 100ms, keys: [S3, S12, S15]]

  - name: many keys
    checks: "Keyboard Processing: each command fetches the state of all 16 keys"
    steps:
      - [set: {S: 0xFFFF}, wait: 100ms, keys: 0x0000]
      - [set: {S: 0xFFBF}, wait: 100ms, keys: 0x0040]
      - [set: {S: 0x111F}, wait: 100ms, keys: 0xEEE0]
      - [set: {S: 0xA5A5}, wait: 100ms, keys: 0x5A5A]
      - [set: {S: 0x5A5A}, wait: 100ms, keys: 0xA5A5]
      - [set: {S: 0x0000}, wait: 100ms, keys: 0xFFFF]

  - name: keys and display share pins
    checks: "3. Keyboard: the keys hang on the segment pins, yet neither disturbs the other"
    steps:
      - [command: [0x1D, 0x00], wait: 100ms, keys: []]
      - [press: [S2, S7, S8, S13], wait: 100ms, keys: [S2, S7, S8, S13], expect: {text: "8.8.8.8."}]
      - [command: [0x1D, 0x0F], wait: 100ms, keys: [S2, S7, S8, S13], expect: {segments: [0xF0, 0xF0, 0xF0, 0xF0]}]
      - [command: [0x1D, 0xF0], wait: 100ms, keys: [S2, S7, S8, S13], expect: {segments: [0x0F, 0x0F, 0x0F, 0x0F]}]

# The KEY pin, which may start at either level, so only its changes count.
# The datasheet sets no limit on the debouncing, so the host gives each change 100 ms.
format: 1
chip: bc7278
tests:
  - name: no key at power-on
    checks: "3. Keyboard: the map starts as FFFFH, so KEY is still if every switch is open"
    steps:
      - measure: {steps: [wait: 200ms], counts: &never [{of: KEY changes, max: 0}]}

  - name: normally closed switches
    checks: "3. Keyboard: the map starts as FFFFH, so a normally closed switch changes KEY after power-on"
    steps:
      - set: {S3: 1, S9: 1}
      - measure: {steps: [wait: 100ms], counts: &once [{of: KEY changes, min: 1, max: 1}]}
      - keys: [S3, S9]
      - measure: {steps: [release: S9, wait: 100ms, keys: [S3]], counts: *once}

  - name: the worked example
    checks: "3. Keyboard: two keys that close together and open one by one change KEY three times"
    steps:
      - wait: 100ms
      - measure: {steps: [press: [S2, S9], wait: 100ms, keys: [S2, S9]], counts: *once}
      - measure: {steps: [release: S2, wait: 100ms, keys: [S9]], counts: *once}
      - measure: {steps: [release: S9, wait: 100ms, keys: []], counts: *once}

  - name: one key for another
    checks: "Pin Descriptions: KEY changes whenever the state of the keyboard does"
    steps:
      - [press: S0, wait: 100ms]
      - measure: {steps: [release: S0, press: S1, wait: 100ms], counts: *once}
      - measure: {steps: [release: S1, press: S13, wait: 100ms], counts: *once}

  - name: keys that change together
    checks: "3. Keyboard: keys that change at one moment change KEY once, wherever in the scan that is"
    steps:
      - repeat:   # each round starts 0.25 ms later in a pair of scans
          times: 112
          steps:
            - measure: {steps: [press: [S0, S5, S10, S15], wait: 112ms], counts: *once}
            - measure: {steps: [release: [S0, S5, S10, S15], wait: 112.25ms], counts: *once}

  - name: a change in every second scan
    checks: "3. Keyboard: the keys are read every two scans, so changes that are further apart each change KEY"
    steps:
      - wait: 100ms
      - measure:
          steps:
            - [press: S0, wait: 30ms, press: S1, wait: 30ms, press: S2, wait: 30ms, press: S3, wait: 30ms]
            - [press: S4, wait: 30ms, press: S5, wait: 30ms, press: S6, wait: 30ms, press: S7, wait: 30ms]
            - [press: S8, wait: 30ms, press: S9, wait: 30ms, press: S10, wait: 30ms, press: S11, wait: 30ms]
            - [press: S12, wait: 30ms, press: S13, wait: 30ms, press: S14, wait: 30ms, press: S15, wait: 30ms]
            - [release: S0, wait: 30ms, release: S1, wait: 30ms, release: S2, wait: 30ms, release: S3, wait: 30ms]
            - [release: S4, wait: 30ms, release: S5, wait: 30ms, release: S6, wait: 30ms, release: S7, wait: 30ms]
            - [release: S8, wait: 30ms, release: S9, wait: 30ms, release: S10, wait: 30ms, release: S11, wait: 30ms]
            - [release: S12, wait: 30ms, release: S13, wait: 30ms, release: S14, wait: 30ms, release: S15, wait: 30ms]
            - wait: 100ms
          counts: [{of: KEY changes, min: 32, max: 32}]

  - name: changes in quick succession
    checks: "3. Keyboard: KEY changes at most once in two scans, which are held here to 5 %"
    steps:
      - wait: 100ms
      - measure:
          steps:
            - [press: S0, wait: 9ms, press: S1, wait: 9ms, press: S2, wait: 9ms, press: S3, wait: 9ms]
            - [press: S4, wait: 9ms, press: S5, wait: 9ms, press: S6, wait: 9ms, press: S7, wait: 9ms]
            - [press: S8, wait: 9ms, press: S9, wait: 9ms, press: S10, wait: 9ms, press: S11, wait: 9ms]
            - [press: S12, wait: 9ms, press: S13, wait: 9ms, press: S14, wait: 9ms, press: S15, wait: 9ms]
            - [wait: 100ms, keys: 0x0000, set: {S: 0}, wait: 100ms]
          times: [{from: KEY changes, to: KEY changes, min: 26.6ms}]

  - name: a bouncing key
    checks: "Abstract: the keys are debounced, so a press and a release change KEY once each"
    steps:
      - repeat:   # each round starts 1 ms later in a pair of scans
          times: 28
          steps:
            - measure: {steps: [press: {keys: S6, bounce: 5ms}, wait: 107ms], counts: *once}
            - measure: {steps: [release: {keys: S6, bounce: 5ms}, wait: 108ms], counts: *once}

  - name: a long press
    checks: "Keyboard Processing: KEY keeps its level while the keys keep their state, whatever the host sends"
    steps:
      - [press: S7, wait: 100ms]
      - measure:
          steps:
            - [wait: 4s, keys: [S7], command: [0x1D, 0x00, 0x18, 0x0F, 0x1B, 0x01, 0x1C, 0x07, 0x1A, 0x08]]
            - repeat: {times: 8, steps: [wait: 53ms, keys: [S7]]}
          counts: *never

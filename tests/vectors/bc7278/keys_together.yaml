# Keys of all four rows close together, at each point of a scan's two passes (0-1 ms and 1-2 ms).
# Scans 2 and 3 start at 28 and 42 ms. KEY can flip only at 44.25, 72.25, 100.25 ms and so on.
# A scan reads the keys if they close before its first pass ends. Only if scan 2 does is the flip at 44.25 ms.
format: 1
chip: bc7278
tests:
  - name: even scan, just before the first pass
    checks: &once "Project-defined: keys that close together are read together, and flip KEY on one known tick"
    steps:
      - [{wait: 27.999ms}, &close {press: [S0, S5, S10, S15]}, {wait: 16.25ms}]
      - &flips_now
        - [{expect: {pins: {KEY: 1}}}, {wait: 2us}, {expect: {pins: {KEY: 0}}}]
        - repeat: {times: 3, steps: [{keys: [S0, S5, S10, S15]}, {wait: 27.68ms}, {expect: {pins: {KEY: 0}}}]}

  - name: even scan, in row 0 of the first pass
    checks: *once
    steps:
      - [{wait: 28.125ms}, *close, {wait: 16.124ms}]
      - *flips_now

  - name: even scan, in row 1 of the first pass
    checks: *once
    steps:
      - [{wait: 28.375ms}, *close, {wait: 15.874ms}]
      - *flips_now

  - name: even scan, in row 2 of the first pass
    checks: *once
    steps:
      - [{wait: 28.625ms}, *close, {wait: 15.624ms}]
      - *flips_now

  - name: even scan, in row 3 of the first pass
    checks: *once
    steps:
      - [{wait: 28.875ms}, *close, {wait: 15.374ms}]
      - *flips_now

  - name: even scan, just before the second pass
    checks: *once
    steps:
      - [{wait: 28.999ms}, *close, {wait: 15.25ms}]
      - *flips_now

  - name: even scan, just after the first pass
    checks: *once
    steps:
      - [{wait: 29.001ms}, *close, {wait: 15.248ms}]
      - &flips_28ms_later [{expect: {pins: {KEY: 1}}}, {wait: 28ms}, *flips_now]

  - name: even scan, in row 0 of the second pass
    checks: *once
    steps:
      - [{wait: 29.125ms}, *close, {wait: 15.124ms}]
      - *flips_28ms_later

  - name: even scan, in row 1 of the second pass
    checks: *once
    steps:
      - [{wait: 29.375ms}, *close, {wait: 14.874ms}]
      - *flips_28ms_later

  - name: even scan, in row 2 of the second pass
    checks: *once
    steps:
      - [{wait: 29.625ms}, *close, {wait: 14.624ms}]
      - *flips_28ms_later

  - name: even scan, in row 3 of the second pass
    checks: *once
    steps:
      - [{wait: 29.875ms}, *close, {wait: 14.374ms}]
      - *flips_28ms_later

  - name: even scan, just after the second pass
    checks: *once
    steps:
      - [{wait: 30.001ms}, *close, {wait: 14.248ms}]
      - *flips_28ms_later

  - name: odd scan, just before the first pass
    checks: *once
    steps:
      - [{wait: 41.999ms}, *close, {wait: 2.25ms}]
      - *flips_28ms_later

  - name: odd scan, in row 0 of the first pass
    checks: *once
    steps:
      - [{wait: 42.125ms}, *close, {wait: 2.124ms}]
      - *flips_28ms_later

  - name: odd scan, in row 1 of the first pass
    checks: *once
    steps:
      - [{wait: 42.375ms}, *close, {wait: 1.874ms}]
      - *flips_28ms_later

  - name: odd scan, in row 2 of the first pass
    checks: *once
    steps:
      - [{wait: 42.625ms}, *close, {wait: 1.624ms}]
      - *flips_28ms_later

  - name: odd scan, in row 3 of the first pass
    checks: *once
    steps:
      - [{wait: 42.875ms}, *close, {wait: 1.374ms}]
      - *flips_28ms_later

  - name: odd scan, just before the second pass
    checks: *once
    steps:
      - [{wait: 42.999ms}, *close, {wait: 1.25ms}]
      - *flips_28ms_later

  - name: odd scan, just after the first pass
    checks: *once
    steps:
      - [{wait: 43.001ms}, *close, {wait: 1.248ms}]
      - *flips_28ms_later

  - name: odd scan, in row 0 of the second pass
    checks: *once
    steps:
      - [{wait: 43.125ms}, *close, {wait: 1.124ms}]
      - *flips_28ms_later

  - name: odd scan, in row 1 of the second pass
    checks: *once
    steps:
      - [{wait: 43.375ms}, *close, {wait: 0.874ms}]
      - *flips_28ms_later

  - name: odd scan, in row 2 of the second pass
    checks: *once
    steps:
      - [{wait: 43.625ms}, *close, {wait: 0.624ms}]
      - *flips_28ms_later

  - name: odd scan, in row 3 of the second pass
    checks: *once
    steps:
      - [{wait: 43.875ms}, *close, {wait: 0.374ms}]
      - *flips_28ms_later

  - name: odd scan, just after the second pass
    checks: *once
    steps:
      - [{wait: 44.001ms}, *close, {wait: 0.248ms}]
      - *flips_28ms_later

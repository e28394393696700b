# The keys count after 35 ms. These tests allow 1 ms either way.
format: 1
chip: w33d0160
tests:
  - name: a press of SET
    checks: "AC CHARACTERISTICS: a rise of SET is debounced for 35 ms"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - tap: MODE
      - [press: SET, wait: 34ms, release: SET, wait: 40ms, read: {month: 1}]
      - [press: SET, wait: 36ms, release: SET, wait: 40ms, read: {month: 2}]

  - name: a press of MODE
    checks: "AC CHARACTERISTICS: a rise of MODE is debounced for 35 ms"
    steps:
      - *clock
      - [press: MODE, wait: 34ms, release: MODE, wait: 40ms, tap: SET, read: {month: 1}]
      - [press: MODE, wait: 36ms, release: MODE, wait: 40ms, tap: SET, read: {month: 2, day: 1}]

  - name: a release of SET
    checks: "AC CHARACTERISTICS: a fall of SET is debounced for 35 ms"
    steps:
      - *clock
      - tap: MODE
      - [press: SET, wait: 100ms, release: SET, wait: 34ms, tap: SET, read: {month: 2}]
      - [press: SET, wait: 100ms, release: SET, wait: 36ms, tap: SET, read: {month: 4}]

  - name: a release of MODE
    checks: "AC CHARACTERISTICS: a fall of MODE is debounced for 35 ms"
    steps:
      - *clock
      - [press: MODE, wait: 100ms, release: MODE, wait: 34ms, tap: [MODE, SET], read: {month: 2, day: 1, hour: 0}]
      - [press: MODE, wait: 100ms, release: MODE, wait: 36ms, tap: [MODE, SET], read: {month: 2, day: 1, hour: 1}]

  - name: bouncing keys
    checks: "AC CHARACTERISTICS: a key that bounces for under 35 ms counts once"
    steps:
      - *clock
      - [press: {keys: MODE, bounce: 30ms}, wait: 70ms, release: {keys: MODE, bounce: 30ms}, wait: 70ms]
      - [press: {keys: SET, bounce: 30ms}, wait: 70ms, release: {keys: SET, bounce: 30ms}, wait: 70ms]
      - read: {month: 2, day: 1}

  - name: short presses do not add up
    checks: "AC CHARACTERISTICS: no number of presses under 35 ms counts as one"
    steps:
      - *clock
      - tap: MODE
      - repeat: {times: 4, steps: [press: SET, wait: 20ms, release: SET, wait: 40ms]}
      - read: {month: 1}

  - name: SET soon after MODE
    checks: "AC CHARACTERISTICS: SET acts on the field that MODE selected 1 ms before"
    steps:
      - *clock
      - &both [press: MODE, wait: 1ms, press: SET, wait: 40ms, release: [MODE, SET], wait: 40ms]
      - read: {month: 2, day: 1}
      - [*both, read: {month: 2, day: 2}]

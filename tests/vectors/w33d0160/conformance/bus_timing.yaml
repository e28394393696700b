# Both ports at the limits of their timing.
format: 1
chip: w33d0160
tests:
  - name: minimum timing
    checks: "AC CHARACTERISTICS: a period of 150 ns is enough, with 50 ns of setup, hold and access time"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: MODE, repeat: {times: 4, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 14, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 15, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 25, steps: [tap: SET]}]
      - tap: [MODE, SET]
      - [tap: MODE, set: {MS: 1}, wait: 1us]
      - host: {timing: minimum}
      - repeat:
          times: 3
          steps:
            - write: {digits: "8.8.8."}
            - read: {month: 5, day: 15, hour: 15, minute: 25, second: 0, leap: 1}
            - write: {digits: "0123456789AbCdEF-1.2.3."}
            - read: {month: 5, day: 15, hour: 15, minute: 25, second: 0, leap: 1}
            - expect: {text: "0123456789AbCdEF-1.2.3.", within: 100ms}

# Sets a W33D0160's clock with its two keys.
chip: w33d0160
steps:
  - set: {MS: 0}
  - wait: 2100ms
  - set_time: {month: 2, day: 29, hour: 3, minute: 7, leap: 0}
  - wait: 5s
  - read: {month: 2, day: 29, hour: 3, minute: 7, second: 5}

chip: w33d0160
config: {panel: 40}
steps:
  - [write: {digits: "1.5", chip: 2}, bits: "10 1", read: {day: 1}, tap: SET]
  - press: {keys: [MODE], bounce: 5ms}
  - set_time: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
  - expect: {segments: [0x3F]}

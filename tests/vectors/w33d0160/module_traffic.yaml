# The tests of rtl/modules play this traffic too. They run every clock, so each test is short and moves every pin.
format: 1
chip: w33d0160
tests:
  - name: every dot
    checks: "Bench: each dot of each digit can be told from all the others"
    steps:
      - [set: {MS: 1, RST: 0}, wait: 1ms, set: {RST: 1}, wait: 2001ms]
      - read: {month: 1, day: 1, second: 2}
      - write: {digits: &dots [1, 2, 4, 8, 16, 32, 64, 128, 0x0F, 0x33, 0x55, 0xF0, 0xCC, 0xAA, 0x81, 0x7E, 0x19, 0xE6, 0x2D, 0xD2]}
      - expect: {segments: *dots}

  - name: the time after SET
    checks: "Bench: the keys and the 12/24 pin reach the time, which shows among the host's dots"
    steps:
      - [set: {MS: 0, H12: 0}, wait: 2001ms]
      - write: {digits: [0x49, 0x36]}
      - tap: [MODE, SET, MODE, MODE, MODE, MODE, MODE]
      - [set: {H12: 1}, wait: 1us]
      - read: {month: 2, day: 1, hour: 12, minute: 0}

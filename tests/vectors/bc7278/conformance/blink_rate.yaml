# Register 1AH. The datasheet gives one rate, of about 2 Hz, which is taken as a period of 400 to 600 ms.
# A pulse on MOSI, which the chip ignores while CLK rests, marks out one period for `measure`.
format: 1
chip: bc7278
tests:
  - name: the rate after reset
    checks: "Blink Frequency Control Register: after reset, the display blinks at about 2 Hz"
    steps:
      - &blink_digit_0 {command: [0x00, 0x00, 0x18, 0x01]}
      - &find_the_phase
        - set: {MOSI: 0}
        - &lit_then_dark [expect: {text: "8.", within: 60s}, expect: {text: "", within: 60s}]
      - &about_2_hz
        measure:
          steps: &cycle [set: {MOSI: 1}, *lit_then_dark, set: {MOSI: 0}]
          times: [{from: MOSI rises, to: MOSI falls, min: 400ms, max: 600ms}]
      - [*about_2_hz, *about_2_hz]

  - name: 10H
    checks: "Blink Frequency Control Register: the value 10H gives about 2 Hz, whatever the register held before"
    steps:
      - *blink_digit_0
      - [command: [0x1A, 0xEF, 0x1A, 0x10], *find_the_phase, *about_2_hz]

  - name: smaller values
    checks: "Blink Frequency Control Register: a value well below 10H blinks faster than 10H does"
    steps:
      - [*blink_digit_0, command: [0x1A, 0x08], *find_the_phase]
      - &faster
        measure: {steps: *cycle, times: [{from: MOSI rises, to: MOSI falls, max: 400ms}]}
      - [command: [0x1A, 0x07], *find_the_phase, *faster]
      - [command: [0x1A, 0x04], *find_the_phase, *faster]
      - [command: [0x1A, 0x02], *find_the_phase, *faster]
      - [command: [0x1A, 0x01], *find_the_phase, *faster]

  - name: larger values
    checks: "Blink Frequency Control Register: a value well above 10H blinks more slowly than 10H does"
    steps:
      - [*blink_digit_0, command: [0x1A, 0x1F], *find_the_phase]
      - &slower
        measure: {steps: *cycle, times: [{from: MOSI rises, to: MOSI falls, min: 600ms}]}
      - [command: [0x1A, 0x20], *find_the_phase, *slower]
      - [command: [0x1A, 0x40], *find_the_phase, *slower]
      - [command: [0x1A, 0x80], *find_the_phase, *slower]
      - [command: [0x1A, 0xFF], *find_the_phase, *slower]

  - name: the rate outlasts a global write
    checks: "Global Write Register: a write to 1DH leaves the blink rate as it was"
    steps:
      - [command: [0x1A, 0x20, 0x1D, 0xFF, 0x1D, 0x00, 0x1D, 0xFF], *blink_digit_0, *find_the_phase, *slower]
      - [command: [0x1A, 0x10, 0x1D, 0x00, 0x1D, 0xFF], *blink_digit_0, *find_the_phase, *about_2_hz]

  - name: the rate outlasts other commands
    checks: "Registers: of all the registers, only 1AH sets the blink rate"
    steps:
      - command: [0x1A, 0x20, 0x10, 0x01, 0x11, 0x01, 0x12, 0x01, 0x13, 0x01, 0x1B, 0x08, 0x1C, 0x07]
      - command: [0x01, 0xFF, 0x02, 0xFF, 0x03, 0xFF]
      - [*blink_digit_0, *find_the_phase, *slower]
      - command: [0x1A, 0x10, 0x01, 0xFF, 0x02, 0xFF, 0x03, 0xFF]
      - [*find_the_phase, *about_2_hz]

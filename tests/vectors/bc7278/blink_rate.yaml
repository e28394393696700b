# Register 1AH. `to_digit0` ends at 2.96 ms, with digit 0 on; `lit` and `dark` check it and let one scan pass.
format: 1
chip: bc7278
tests:
  - name: rate 1
    checks: "Project-defined: the phase starts lit and flips every N scans, N being register 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x01]
      - &to_digit0 {wait: 2ms}
      - &lit [{expect: {pins: {DIG: 0b1110, SEG: 0xFF}}}, {wait: 14ms}]
      - &dark [{expect: {pins: {DIG: 0b1110, SEG: 0x00}}}, {wait: 14ms}]
      - *lit
      - *dark

  - name: rate 0
    checks: "Project-defined: 0 in 1AH acts as 1"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x00]
      - *to_digit0
      - [*lit, *dark, *lit]

  - name: rate 2
    checks: "Project-defined: the phase flips every N scans, N being register 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x02]
      - *to_digit0
      - [*lit, *lit, *dark, *dark, *lit]

  - name: rate 5
    checks: "Project-defined: the phase flips every N scans, N being register 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x05]
      - *to_digit0
      - [*lit, *lit, *lit, *lit, *lit, *dark, *dark, *dark, *dark, *dark, *lit]

  - name: default rate
    checks: "Project-defined: with 1AH at 10H from reset, the phase flips every 224 ms"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F]
      - wait: 223.359ms   # to 1 us before 224 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}
      - wait: 221.748ms   # to 1 us before 448 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0x00}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0xFF}}

  - name: lowered below the count
    checks: "Project-defined: the phase flips, and the count returns to 0, once the count is at least 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x10]
      - *to_digit0
      - [*lit, *lit, *lit, *lit]
      - command: [0x1A, 0x02]   # the count is 4
      - [*lit, *dark, *dark, *lit]

  - name: a write keeps the count
    checks: "Project-defined: only a flip returns the count to 0"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x03]
      - *to_digit0
      - [*lit, *lit]
      - command: [0x1A, 0x04]   # the count is 2
      - [*lit, *lit, *dark]

  - name: the phase runs while nothing blinks
    checks: "Project-defined: every scan adds 1 to the count, whatever the blink registers hold"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x00, 0x1A, 0x02]
      - *to_digit0
      - [*lit, *lit, *lit]
      - command: [0x18, 0x02]
      - wait: 3ms
      - expect: {pins: {DIG: 0b1101, SEG: 0x00}}
      - wait: 14ms
      - expect: {pins: {DIG: 0b1101, SEG: 0xFF}}

# The slowest blink.
format: 1
chip: bc7278
tests:
  - name: rate FFH
    checks: "Project-defined: the phase flips every N scans, N being all 8 bits of register 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0xFF]
      - wait: 3569.039ms   # to 1 us before 3570 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}
      - wait: 3567.748ms   # to 1 us before 7140 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0x00}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0xFF}}

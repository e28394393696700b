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

  - name: rate 50H
    checks: "Project-defined: the phase flips every N scans, N being all 8 bits of register 1AH"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x50]
      - wait: 1119.039ms   # to 1 us before 1120 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}

  - name: rate 81H, with glitches on MOSI
    checks: "Project-defined: the phase flips every N scans, whatever MOSI does while CLK is idle"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x81]
      - &five_scans
        repeat: {times: 5, steps: [set: {MOSI: 0}, wait: 21ns, set: {MOSI: 1}, wait: 13999979ns]}
      - wait: 1665.039ms
      - *five_scans   # to 1 us before 1806 ms
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}

  - name: rate 81H, with one glitch more
    checks: "Project-defined: the phase flips every N scans, whatever MOSI does while CLK is idle"
    steps:
      - command: [0x1D, 0x00, 0x18, 0x0F, 0x1A, 0x81]
      - *five_scans
      - [set: {MOSI: 0}, wait: 21ns, set: {MOSI: 1}, wait: 1665038979ns]
      - *five_scans
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}

  - name: rates 55H and AAH outlast other commands
    checks: "Project-defined: the phase flips every N scans, whatever is sent to other addresses"
    steps:
      - command: [0x1A, 0x55, 0x1D, 0x00, 0x18, 0x0F, 0xFF, 0xFF]
      - wait: 1188.719ms   # to 1 us before 1190 ms, which is 85 scans
      - expect: {pins: {DIG: 0b0111, SEG: 0xFF}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0x00}}
      - command: [0x1A, 0xAA, 0xFF, 0xFF]
      - wait: 2377.108ms   # to 1 us before 3570 ms, which is 170 scans more
      - expect: {pins: {DIG: 0b0111, SEG: 0x00}}
      - wait: 2.252ms
      - expect: {pins: {DIG: 0b1110, SEG: 0xFF}}

# The pins and registers before any command.
format: 1
chip: bc7278
tests:
  - name: pins
    checks: "Project-defined: at power-on MISO and KEY are high, no digit is on, and row E is driven low"
    steps:
      - wait: 1us
      - expect: {pins: {CLK: 1, MOSI: 0, S: 0, MISO: 1, KEY: 1, DIG: 0b1111, SEG: 0x00, SEG_OE: 0x10}}

  - name: dark display
    checks: "Datasheet: registers 00H-03H are FFH after reset"
    steps:
      - expect: {text: "", segments: [0, 0, 0, 0], hints: []}

  - name: no keys
    checks: "Datasheet: with no switch closed the map is FFFFH and KEY does not change"
    steps:
      - keys: 0xFFFF
      - wait: 26ms
      - expect: {pins: {KEY: 1}}
      - keys: []

  - name: nothing blinks
    checks: "Datasheet: registers 10H-13H and 18H are 00H after reset"
    steps:
      - command: [0x1D, 0x00, 0x1A, 0x01]
      - repeat: {times: 3, steps: [{expect: {segments: [0xFF, 0xFF, 0xFF, 0xFF]}}]}

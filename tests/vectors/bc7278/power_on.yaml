# The pins before any command.
format: 1
chip: bc7278
tests:
  - name: pins
    checks: "Project-defined: at power-on MISO and KEY are high, no digit is on, and row E is driven low"
    steps:
      - wait: 1us
      - expect: {pins: {CLK: 1, MOSI: 0, S: 0, MISO: 1, KEY: 1, DIG: 0b1111, SEG: 0x00, SEG_OE: 0x10}}

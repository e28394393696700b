format: 1
chip: hd44780
tests:
  - name: a new duty in every frame
    checks: "Project-defined: N may change at any time, and the panel does not blame the chip for the uneven drive"
    config: {fosc: 250kHz}
    steps:
      - init
      - data: "A"
      - host: {pace: none}
      # Both duties have frames of 3,200 ticks, 12.8 ms, so COM9-16 are only ever selected at one polarity.
      - repeat: {times: 6, steps: [command: 0x30, wait: 12.798ms, command: 0x38, wait: 12.798ms]}
      - expect: {text: ["A", ""]}

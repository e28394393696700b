format: 1
chip: HD44780
config: {panel: 20x4, fosc: 190kHz}
tests:
  - name: "a: b"
    steps:
      - &start [{init: {bus: 4, font: 5x8}}, wait: 40 µs]
      - command: [0x38, 38H, 0b0011_1000, 8'h38, 017]
      - data: ["21°C", on]
      - repeat: {times: 3, steps: [set: {DB: z, RS: 1}, wait_ready: 1.5ms]}
      - capture: {sample_period: 2us, before_trigger: 1ms, pins: {E: 0}}
      - expect: {text: [null], dots: ["#."], pins: {DB7: 1}, violation: data-hold, hints: []}
  - {<<: {config: {rom: A02}}, steps: [*start, status: {busy: 0}, host: {pace: poll}]}

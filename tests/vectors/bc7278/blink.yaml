# Which segments are dark in each phase of the blink, at the moments that the project gives those phases.
format: 1
chip: bc7278
tests:
  - name: lit, dark, lit
    checks: "Project-defined: blinking segments and digits start lit, and go off and on together every N scans"
    steps:
      - command: [0x1A, 0x03, 0x1D, 0x00, 0x10, 0x80, 0x18, 0x04]   # 42 ms a phase
      - expect: {text: "8.8.8.8."}
      - wait: 28ms
      - expect: {text: "88. 8."}
      - wait: 28ms
      - expect: {text: "8.8.8.8."}

  - name: the first dark scan
    checks: "Project-defined: with 1AH at 3, the fourth scan is the first in the dark phase"
    steps:
      - command: [0x1A, 0x03, 0x00, 0xF9, 0x10, 0xFF, 0x11, 0xFF, 0x18, 0x04]
      - expect: {segments: [0x06, 0, 0, 0]}
      - wait: 28ms
      - expect: {segments: [0, 0, 0, 0]}

  - name: a write in the dark phase
    checks: "Project-defined: a write to a blink register keeps the phase, so it shows in the next scan"
    steps:
      - [command: [0x1A, 0x01], wait: 14ms, command: [0x1A, 0xFF, 0x1D, 0x00]]
      - command: [0x10, 0x55, 0x11, 0x33, 0x12, 0x0F, 0x13, 0x96]
      - expect: {segments: [0xAA, 0xCC, 0xF0, 0x69]}
      - command: [0x10, 0xAA, 0x11, 0xCC, 0x12, 0xF0, 0x13, 0x69]
      - expect: {segments: [0x55, 0x33, 0x0F, 0x96]}
      - command: [0x18, 0x05]
      - expect: {segments: [0x00, 0x33, 0x00, 0x96]}
      - command: [0x18, 0xFA, 0x1D, 0xFF, 0x1D, 0x00]
      - expect: {segments: [0x55, 0x00, 0x0F, 0x00]}

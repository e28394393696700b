format: 1
chip: bc7278
tests:
  - name: a command survives 111 ticks of silence
    checks: "Project-defined: the interface resets on the 112th tick after an edge of CLK, and no sooner"
    steps:
      # The last edge is at 0.155 ms, so the 112th tick after it is at 28 ms.
      - bits: "0000 0000"
      - wait: 27.834ms
      - bits: "1111 1001"
      - expect: {text: "1"}

  - name: and not 112
    checks: "Project-defined: the interface resets on the 112th tick after an edge of CLK, and no later"
    steps:
      - bits: "0000 0000"
      - wait: 27.836ms
      - command: [0x1B, 0x01]
      - expect: {violation: command-cut-off, text: "1"}

  - name: one scan's reading is not enough
    checks: "Project-defined: the map takes a key only when two scans agree, whatever its neighbours do"
    steps:
      - [set: {S: 0x5555}, wait: 14ms, set: {S: 0xFFFF}, wait: 13.68ms, keys: 0xAAAA]
      - [set: {S: 0xAAAA}, wait: 14ms, set: {S: 0xFFFF}, wait: 13.68ms, keys: 0x0000]
      - [set: {S: 0xAAAA}, wait: 14ms, set: {S: 0x0000}, wait: 13.68ms, keys: 0x5555]
      - [set: {S: 0x5555}, wait: 14ms, set: {S: 0x0000}, wait: 13.68ms, keys: 0xFFFF]
      - [set: {S: 0xFFFF}, wait: 14ms, set: {S: 0xAAAA}, wait: 13.68ms, keys: 0x5555]
      - [set: {S: 0xFFFF}, wait: 14ms, set: {S: 0x5555}, wait: 13.68ms, keys: 0x0000]
      - [set: {S: 0x0000}, wait: 14ms, set: {S: 0x5555}, wait: 13.68ms, keys: 0xAAAA]
      - [set: {S: 0x0000}, wait: 14ms, set: {S: 0xAAAA}, wait: 13.68ms, keys: 0xFFFF]
      - [set: {S: 0x3333}, wait: 14ms, set: {S: 0x0F0F}, wait: 13.68ms, keys: 0xFCFC]
      - [set: {S: 0xCCCC}, wait: 14ms, set: {S: 0xF0F0}, wait: 13.68ms, keys: 0x3F3F]

  - name: each blinking digit after each other
    checks: "Project-defined: a write to 18H replaces all four bits by the next scan, and keeps the phase"
    steps:
      # With 1AH at 1, blinking digits are dark in the odd scans. Each row takes two scans.
      - [command: [0x1D, 0x00, 0x1A, 0x01], wait: 10ms]
      - [command: [0x18, 15, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0, 0, 0, 0]}, wait: 11.11ms]
      - [command: [0x18, 1, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0, 0xFF, 0xFF, 0xFF]}, wait: 11.11ms]
      - [command: [0x18, 9, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0, 0xFF, 0xFF, 0]}, wait: 11.11ms]
      - [command: [0x18, 8, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0xFF, 0xFF, 0xFF, 0]}, wait: 11.11ms]
      - [command: [0x18, 6, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0xFF, 0, 0, 0xFF]}, wait: 11.11ms]
      - [command: [0x18, 7, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0, 0, 0, 0xFF]}, wait: 11.11ms]
      - [command: [0x18, 14, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0xFF, 0, 0, 0]}, wait: 11.11ms]
      - [command: [0x18, 0, 0xFF, 0xFF], wait: 2ms, expect: {segments: [0xFF, 0xFF, 0xFF, 0xFF]}, wait: 11.11ms]

chip: bc7278
tests:
  - name: busy
    steps:
      - repeat: {times: 500, steps: [command: [0x1B, 0x07, 0x1B, 0x18], keys: []]}
  - name: idle
    steps:
      - repeat: {times: 5, steps: [command: [0x1B, 0x07], keys: [], wait: 100ms]}

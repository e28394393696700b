chip: sed1520
tests:
  - name: busy
    steps:
      - [init, select: all]
      - repeat: {times: 50, steps: [command: [0xB8, 0], repeat: {times: 15, steps: [data: [0x55, 0xAA, 0x0F, 0xF0]]}]}
  - name: idle
    steps:
      - init
      - repeat: {times: 3, steps: [command: 0, data: [0x7E, 0x11, 0x11, 0x11, 0x7E], wait: 100ms]}

chip: hd44780
tests:
  - name: busy
    steps:
      - [init, host: {pace: poll}]
      - repeat: {times: 50, steps: [command: 0x80, data: "0123456789ABCDEF"]}
  - name: idle
    steps:
      - init
      - repeat: {times: 3, steps: [command: 0x80, data: "12:34", wait: 100ms]}

# Shows a number on a BC7278, and reads a key.
chip: bc7278
steps:
  - command: [0x1B, 0x04, 0x1B, 0x12]   # 4 on digit 0, and 2 on digit 1
  - command: [0x1C, 0x07]               # light the point of digit 0
  - expect: {text: "4.2"}
  - press: {keys: S5, bounce: 5ms}
  - wait: 56ms                          # the chip debounces the key
  - keys: [S5]

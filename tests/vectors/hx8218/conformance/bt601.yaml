# Each test sends a field of eight bars as Cb Y Cr Y, and looks at their middles.
# The expected colours are those of the standard's exact matrix, rounded.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: the 75% bars
    checks: "ITU-R BT.601: Y, Cb and Cr of the standard colour bars give their colours"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - &top
        repeat:  # lines 4 to 19
          times: 16
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], &gap {repeat: {times: 67, steps: [bytes: [128, 16, 128, 16]]}}, bytes: [0xFF, 0, 0, 0xAB]]
            - &black {repeat: {times: 360, steps: [bytes: [128, 16, 128, 16]]}}
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - repeat: {times: 45, steps: [bytes: [128, 180, 128, 180]]}
            - repeat: {times: 45, steps: [bytes: [44, 162, 142, 162]]}
            - repeat: {times: 45, steps: [bytes: [156, 131, 44, 131]]}
            - repeat: {times: 45, steps: [bytes: [72, 112, 58, 112]]}
            - repeat: {times: 45, steps: [bytes: [184, 84, 198, 84]]}
            - repeat: {times: 45, steps: [bytes: [100, 65, 212, 65]]}
            - repeat: {times: 45, steps: [bytes: [212, 35, 114, 35]]}
            - repeat: {times: 45, steps: [bytes: [128, 16, 128, 16]]}
      - &end
        repeat:  # lines 264 to 265
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - expect:
          tolerance: 1
          pixels: [[20, 120, 0xBFBFBF], [60, 120, 0xC0C001], [100, 120, 0x00BFBE], [140, 120, 0x00BF00],
                   [180, 120, 0xBF00C0], [220, 120, 0xBF0001], [260, 120, 0x0001C0], [300, 120, 0x000000]]

  - name: greys
    checks: "ITU-R BT.601: Y runs from black at 16 to white at 235, and 128 in Cb and Cr is no colour"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - *top
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - repeat: {times: 45, steps: [bytes: [128, 1, 128, 1]]}
            - repeat: {times: 45, steps: [bytes: [128, 16, 128, 16]]}
            - repeat: {times: 45, steps: [bytes: [128, 19, 128, 19]]}
            - repeat: {times: 45, steps: [bytes: [128, 64, 128, 64]]}
            - repeat: {times: 45, steps: [bytes: [128, 127, 128, 127]]}
            - repeat: {times: 45, steps: [bytes: [128, 200, 128, 200]]}
            - repeat: {times: 45, steps: [bytes: [128, 232, 128, 232]]}
            - repeat: {times: 45, steps: [bytes: [128, 254, 128, 254]]}
      - *end
      - expect:
          tolerance: 1
          pixels: [[20, 120, 0x000000], [60, 120, 0x000000], [100, 120, 0x030303], [140, 120, 0x383838],
                   [180, 120, 0x818181], [220, 120, 0xD6D6D6], [260, 120, 0xFCFCFC], [300, 120, 0xFFFFFF]]

  - name: each weight
    checks: "ITU-R BT.601: Cb and Cr enter red, green and blue with the weights of the standard"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - *top
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - repeat: {times: 45, steps: [bytes: [30, 205, 128, 205]]}
            - repeat: {times: 45, steps: [bytes: [226, 45, 128, 45]]}
            - repeat: {times: 45, steps: [bytes: [128, 170, 22, 170]]}
            - repeat: {times: 45, steps: [bytes: [128, 80, 234, 80]]}
            - repeat: {times: 45, steps: [bytes: [70, 126, 55, 126]]}
            - repeat: {times: 45, steps: [bytes: [186, 126, 201, 126]]}
            - repeat: {times: 45, steps: [bytes: [85, 111, 171, 111]]}
            - repeat: {times: 45, steps: [bytes: [171, 143, 86, 143]]}
      - *end
      - expect:
          tolerance: 1
          pixels: [[20, 120, 0xDCFF16], [60, 120, 0x2200E7], [100, 120, 0x0AFFB3], [140, 120, 0xF4004B],
                   [180, 120, 0x0CD20B], [220, 120, 0xF52EF5], [260, 120, 0xB35D18], [300, 120, 0x51A5EB]]

  - name: colours out of range
    checks: "ITU-R BT.601: a colour beyond the range of RGB stops at 0 or 255, and does not wrap"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - *top
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - repeat: {times: 45, steps: [bytes: [254, 254, 254, 254]]}
            - repeat: {times: 45, steps: [bytes: [1, 1, 1, 1]]}
            - repeat: {times: 45, steps: [bytes: [1, 254, 1, 254]]}
            - repeat: {times: 45, steps: [bytes: [254, 1, 254, 1]]}
            - repeat: {times: 45, steps: [bytes: [240, 235, 16, 235]]}
            - repeat: {times: 45, steps: [bytes: [16, 16, 240, 16]]}
            - repeat: {times: 45, steps: [bytes: [16, 235, 240, 235]]}
            - repeat: {times: 45, steps: [bytes: [240, 16, 16, 16]]}
      - *end
      - expect:
          tolerance: 1
          pixels: [[20, 120, 0xFF7DFF], [60, 120, 0x008800], [100, 120, 0x4AFF15], [140, 120, 0xB800ED],
                   [180, 120, 0x4CFFFF], [220, 120, 0xB30000], [260, 120, 0xFFD01D], [300, 120, 0x002FE2]]

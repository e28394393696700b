# Frames written byte by byte, with the line numbers of the standard. A line is EAV, blanking, SAV and 720 pixels.
# Every active line has one flat colour, so neither the scaler nor the window matters.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: 525 lines
    checks: "ITU-R BT.656: the timing codes alone place both fields of a 525-line frame"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - repeat:  # lines 4 to 19
          times: 16
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], &gap {repeat: {times: 67, steps: [bytes: [128, 16, 128, 16]]}}, bytes: [0xFF, 0, 0, 0xAB]]
            - &black {repeat: {times: 360, steps: [bytes: [128, 16, 128, 16]]}}
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - &red {repeat: {times: 360, steps: [bytes: [100, 65, 212, 65]]}}
      - repeat:  # lines 264 to 265
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - &all-red
        expect:
          tolerance: 1
          pixels: [[10, 4, 0xBF0001], [309, 4, 0xBF0001], [10, 235, 0xBF0001], [309, 235, 0xBF0001]]
      - repeat:  # lines 266 to 282
          times: 17
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - repeat:  # lines 283 to 525
          times: 243
          steps:
            - [bytes: [0xFF, 0, 0, 0xDA], *gap, bytes: [0xFF, 0, 0, 0xC7]]
            - &cyan {repeat: {times: 360, steps: [bytes: [156, 131, 44, 131]]}}
      - repeat:  # lines 1 to 3
          times: 3
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - &all-cyan
        expect:
          tolerance: 1
          pixels: [[10, 4, 0x00BFBE], [309, 4, 0x00BFBE], [10, 235, 0x00BFBE], [309, 235, 0x00BFBE]]

  - name: 525 lines with an early V
    checks: "ITU-R BT.656: a 525-line source may clear V ten lines before its picture"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - repeat:  # lines 4 to 9
          times: 6
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - repeat:  # lines 10 to 19
          times: 10
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - *black
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - *red
      - repeat:  # lines 264 to 265
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - *all-red
      - repeat:  # lines 266 to 272
          times: 7
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - repeat:  # lines 273 to 282
          times: 10
          steps:
            - [bytes: [0xFF, 0, 0, 0xDA], *gap, bytes: [0xFF, 0, 0, 0xC7]]
            - *black
      - repeat:  # lines 283 to 525
          times: 243
          steps:
            - [bytes: [0xFF, 0, 0, 0xDA], *gap, bytes: [0xFF, 0, 0, 0xC7]]
            - *cyan
      - repeat:  # lines 1 to 3
          times: 3
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - *all-cyan

  - name: 625 lines
    checks: "ITU-R BT.656: the timing codes alone place both fields of a 625-line frame"
    config: {input: ccir656}
    steps:
      - video: {fields: 4, standard: pal}
      - repeat:  # lines 1 to 22
          times: 22
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], &gap-625 {repeat: {times: 70, steps: [bytes: [128, 16, 128, 16]]}}, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - repeat:  # lines 23 to 310
          times: 288
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap-625, bytes: [0xFF, 0, 0, 0x80]]
            - *red
      - repeat:  # lines 311 to 312
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap-625, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - *all-red
      - repeat:  # lines 313 to 335
          times: 23
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap-625, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - repeat:  # lines 336 to 623
          times: 288
          steps:
            - [bytes: [0xFF, 0, 0, 0xDA], *gap-625, bytes: [0xFF, 0, 0, 0xC7]]
            - *cyan
      - repeat:  # lines 624 to 625
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xF1], *gap-625, bytes: [0xFF, 0, 0, 0xEC]]
            - *black
      - *all-cyan

  - name: video that is nearly a code
    checks: "ITU-R BT.656: only 00H and FFH are reserved, so FEH 01H 01H starts no code"
    config: {input: ccir656}
    steps:
      - video: {fields: 2}
      - repeat:  # lines 4 to 19
          times: 16
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - repeat:  # lines 20 to 263
          times: 244
          steps:
            - [bytes: [0xFF, 0, 0, 0x9D], *gap, bytes: [0xFF, 0, 0, 0x80]]
            - [bytes: [0xFE, 1, 1, 0xDA, 0xFE, 1, 1, 0x9D], {repeat: {times: 358, steps: [bytes: [100, 65, 212, 65]]}}]
      - repeat:  # lines 264 to 265
          times: 2
          steps:
            - [bytes: [0xFF, 0, 0, 0xB6], *gap, bytes: [0xFF, 0, 0, 0xAB]]
            - *black
      - *all-red

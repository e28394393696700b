# The frame rate and the duty. The datasheet gives no limits, so the rate may be 0.1% out and the duty 2%.
format: 1
chip: w33d0160
tests:
  - name: 16 frames a second
    checks: "AC CHARACTERISTICS: a mask option gives a frame rate of 16 Hz, and leaves the clock alone"
    config: {frame: 16Hz}
    steps:
      - wait: 2500ms
      - write: {digits: "12.5"}
      - expect: {text: "12.5", within: 100ms}
      - measure:
          steps: [repeat: {times: 8, steps: [expect: {text: "12.5"}]}]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 62438us, max: 62562us}
            - {from: COM2 rises, to: COM2 rises, min: 62438us, max: 62562us}
            - {from: COM3 rises, to: COM3 rises, min: 62438us, max: 62562us}
            - {from: COM4 rises, to: COM4 rises, min: 62438us, max: 62562us}
      - [write: {}, set: {MS: 0}]
      - expect: {text: "   1  1   00 00 05  .", within: 6s}
      - wait: 2500ms
      - read: {second: 7}

  - name: 32 frames a second
    checks: "AC CHARACTERISTICS: a mask option gives a frame rate of 32 Hz, and leaves the clock alone"
    config: {frame: 32Hz}
    steps:
      - wait: 2500ms
      - write: {digits: "12.5"}
      - expect: {text: "12.5", within: 100ms}
      - measure:
          steps: [repeat: {times: 8, steps: [expect: {text: "12.5"}]}]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 31219us, max: 31281us}
            - {from: COM2 rises, to: COM2 rises, min: 31219us, max: 31281us}
            - {from: COM3 rises, to: COM3 rises, min: 31219us, max: 31281us}
            - {from: COM4 rises, to: COM4 rises, min: 31219us, max: 31281us}
      - [write: {}, set: {MS: 0}]
      - expect: {text: "   1  1   00 00 05  .", within: 6s}
      - wait: 2500ms
      - read: {second: 7}

  - name: 64 frames a second
    checks: "AC CHARACTERISTICS: a mask option gives a frame rate of 64 Hz, and leaves the clock alone"
    config: {frame: 64Hz}
    steps:
      - wait: 2500ms
      - write: {digits: "12.5"}
      - expect: {text: "12.5", within: 100ms}
      - measure:
          steps: [repeat: {times: 8, steps: [expect: {text: "12.5"}]}]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 15609us, max: 15641us}
            - {from: COM2 rises, to: COM2 rises, min: 15609us, max: 15641us}
            - {from: COM3 rises, to: COM3 rises, min: 15609us, max: 15641us}
            - {from: COM4 rises, to: COM4 rises, min: 15609us, max: 15641us}
      - [write: {}, set: {MS: 0}]
      - expect: {text: "   1  1   00 00 05  .", within: 6s}
      - wait: 2500ms
      - read: {second: 7}

  - name: a quarter of each frame at 16 Hz
    checks: "Section 3: the duty is 1/4, so each common is selected for a quarter of the frame"
    config: {frame: 16Hz}
    steps:
      - wait: 2500ms
      - measure:
          steps: [wait: 200ms]
          times:
            - {from: COM1 rises, to: COM1 falls, min: 15312us, max: 15938us}
            - {from: COM2 rises, to: COM2 falls, min: 15312us, max: 15938us}
            - {from: COM3 rises, to: COM3 falls, min: 15312us, max: 15938us}
            - {from: COM4 rises, to: COM4 falls, min: 15312us, max: 15938us}

  - name: a quarter of each frame at 32 Hz
    checks: "Section 3: the duty is 1/4, so each common is selected for a quarter of the frame"
    config: {frame: 32Hz}
    steps:
      - wait: 2500ms
      - measure:
          steps: [wait: 200ms]
          times:
            - {from: COM1 rises, to: COM1 falls, min: 7656us, max: 7969us}
            - {from: COM2 rises, to: COM2 falls, min: 7656us, max: 7969us}
            - {from: COM3 rises, to: COM3 falls, min: 7656us, max: 7969us}
            - {from: COM4 rises, to: COM4 falls, min: 7656us, max: 7969us}

  - name: a quarter of each frame at 64 Hz
    checks: "Section 3: the duty is 1/4, so each common is selected for a quarter of the frame"
    config: {frame: 64Hz}
    steps:
      - wait: 2500ms
      - measure:
          steps: [wait: 200ms]
          times:
            - {from: COM1 rises, to: COM1 falls, min: 3828us, max: 3984us}
            - {from: COM2 rises, to: COM2 falls, min: 3828us, max: 3984us}
            - {from: COM3 rises, to: COM3 falls, min: 3828us, max: 3984us}
            - {from: COM4 rises, to: COM4 falls, min: 3828us, max: 3984us}

# Pictures from a host whose data is valid for only 12 ns on either side of each rise of DCLK.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: parallel RGB
    checks: "Section 7.2: 12 ns of setup and 12 ns of hold are enough"
    steps:
      - host: {timing: minimum}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: serial RGB
    checks: "Section 7.2: 12 ns of setup and 12 ns of hold are enough"
    config: {input: serial-rgb}
    steps:
      - host: {timing: minimum}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: DE+SYNC mode
    checks: "Section 7.2: 12 ns of setup and 12 ns of hold are enough for ENB"
    steps:
      - host: {timing: minimum}
      - video: {fields: 3, mode: de, horizontal: [10, 30, 48]}
      - video: {picture: ../pictures/card.png, mode: de, horizontal: [10, 30, 48]}
      - expect: {picture: ../pictures/card.png}

  - name: CCIR601
    checks: "Section 7.1: 12 ns of setup and 12 ns of hold are enough"
    config: {input: ccir601}
    steps:
      - host: {timing: minimum}
      - video: {picture: bars, fields: 3}
      - &bars
        expect:
          tolerance: 2
          pixels: [[20, 120, 0xBFBFBF], [60, 120, 0xBFBF00], [100, 120, 0x00BFBF], [140, 120, 0x00BF00],
                   [180, 120, 0xBF00BF], [220, 120, 0xBF0000], [260, 120, 0x0000BF], [300, 120, 0x000000]]

  - name: CCIR656
    checks: "Section 7.1: 12 ns of setup and 12 ns of hold are enough"
    config: {input: ccir656}
    steps:
      - host: {timing: minimum}
      - video: {picture: bars, fields: 3}
      - *bars

# UD and LRC. The sheet does not say which level of LRC is upright, and the suite takes it to be high.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: flipped in parallel RGB
    checks: "Section 10.1: UD high reverses the order of the rows"
    steps:
      - set: {UD: 1}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/flipped.png}

  - name: mirrored in parallel RGB
    checks: "Section 10.1: the other level of LRC reverses the order of the columns"
    steps:
      - set: {LRC: 0}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/mirrored.png}

  - name: turned in parallel RGB
    checks: "Section 10.1: UD and LRC act independently"
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/turned.png}

  - name: turned in serial RGB
    checks: "Section 10.1: UD and LRC act independently"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/turned.png}

  - name: turned and back while running
    checks: "Section 10.1: the scan follows the levels of UD and LRC"
    steps:
      - video: {fields: 3, standard: pal}
      - set: {UD: 1, LRC: 0}
      - video: {fields: 2, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/turned.png}
      - set: {UD: 0, LRC: 1}
      - video: {fields: 2, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png}

  - name: turned in CCIR601
    checks: "Section 10.1: UD and LRC also reverse the scan of a CCIR picture"
    config: {input: ccir601}
    steps: &turned_ccir
      - set: {UD: 1, LRC: 0}
      - video: {picture: bars, fields: 3}
      - expect:
          tolerance: 2
          pixels: [[20, 120, 0x000000], [60, 120, 0x0000BF], [100, 120, 0xBF0000], [140, 120, 0xBF00BF],
                   [180, 120, 0x00BF00], [220, 120, 0x00BFBF], [260, 120, 0xBFBF00], [300, 120, 0xBFBFBF]]
      - video: {picture: ramp, fields: 2, to_line: 10}
      - expect:
          tolerance: 16
          pixels: [[160, 30, 0x00007F], [160, 90, 0x007F00], [160, 150, 0x7F0000], [160, 210, 0x7F7F7F]]

  - name: turned in CCIR656
    checks: "Section 10.1: UD and LRC also reverse the scan of a CCIR picture"
    config: {input: ccir656}
    steps: *turned_ccir

  - name: turned in DE+SYNC mode
    checks: "Section 10.1: UD and LRC also reverse the scan of a picture that ENB marks"
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {fields: 2, mode: de}
      - video: {picture: ../pictures/card.png, mode: de}
      - expect: {picture: ../pictures/turned.png}

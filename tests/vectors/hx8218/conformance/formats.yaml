# The video step sends the format that the pins select.
format: 1
chip: hx8218
tests:
  - name: serial RGB
    checks: "Section 10.1: IF2 low and IF1 low select serial RGB"
    steps:
      - set: {IF2: 0, IF1: 0}
      - video: {picture: bars, fields: 3}
      - &bars
        expect:
          tolerance: 2
          pixels: [[20, 120, 0xBFBFBF], [60, 120, 0xBFBF00], [100, 120, 0x00BFBF], [140, 120, 0x00BF00],
                   [180, 120, 0xBF00BF], [220, 120, 0xBF0000], [260, 120, 0x0000BF], [300, 120, 0x000000]]

  - name: parallel RGB
    checks: "Section 10.1: IF2 low and IF1 high select parallel RGB"
    steps:
      - set: {IF2: 0, IF1: 1}
      - video: {picture: bars, fields: 3}
      - *bars

  - name: CCIR601
    checks: "Section 10.1: IF2 high and IF1 low select CCIR601"
    steps:
      - set: {IF2: 1, IF1: 0}
      - video: {picture: bars, fields: 3}
      - *bars

  - name: CCIR656
    checks: "Section 10.1: IF2 high and IF1 high select CCIR656"
    steps:
      - set: {IF2: 1, IF1: 1}
      - video: {picture: bars, fields: 3}
      - *bars

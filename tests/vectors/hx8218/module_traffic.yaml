# The tests of rtl/modules play this traffic too. Its pictures change along both sides, so a pixel that is out of place shows.
format: 1
chip: hx8218
tests:
  - name: flipped and mirrored, with the earliest ENB
    checks: "Bench: a line that starts before the last is latched leaves that one whole"
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: ramp, fields: 3, mode: de, horizontal: [2, 30, 2], vertical: [2, 3, 2]}
      - expect: {pixels: [[0, 239, 0xFFFFFF], [319, 239, 0], [0, 0, 0x0000FF]]}

  - name: a second picture, after a reset and a frame of SPI
    checks: "Bench: each field paints over the one before"
    steps:
      - [set: {LRC: 0}, video: {picture: bars}, reset: 10us, set: {LRC: 1}]
      - spi_write: {register: 0, value: 1}
      - spi_read: {register: 0, value: 1}
      - video: {picture: ramp, standard: pal, fields: 2}
      - expect: {pixels: [[318, 0, 0xFFFFFF], [318, 239, 0x0000FF]]}

  - name: CCIR656
    checks: "Bench: a line that is dropped is not painted"
    config: {input: ccir656}
    steps:
      - video: {picture: ramp, standard: pal, fields: 3}
      - expect: {tolerance: 4, pixels: [[0, 0, 0], [319, 30, 0xFFFFFF]]}

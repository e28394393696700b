# The scaler and the window are project-defined, so these tests look only at the middles of bars and bands.
# The ramp gains 0.8 for each pixel, and its tolerance lets it lie 20 pixels to either side.
# Each look comes 10 lines into the next field, by when any window has ended.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: CCIR601 in NTSC
    checks: "Section 8.3: odd and even NTSC fields of CCIR601 each fill the panel, the right way round"
    config: {input: ccir601}
    steps:
      - video: {picture: border, fields: 2}
      - video: {picture: bars, fields: 2, to_line: 10}
      - &bars
        expect:
          tolerance: 2
          pixels: [[20, 120, 0xBFBFBF], [60, 120, 0xBFBF00], [100, 120, 0x00BFBF], [140, 120, 0x00BF00],
                   [180, 120, 0xBF00BF], [220, 120, 0xBF0000], [260, 120, 0x0000BF], [300, 120, 0x000000]]
      - video: {to_line: 0}  # sends nothing, and keeps the next step in the same field
      - video: {picture: ramp, fields: 2, from_line: 10, to_line: 10}
      - &bands
        expect:
          tolerance: 16
          pixels: [[160, 30, 0x7F7F7F], [160, 90, 0x7F0000], [160, 150, 0x007F00], [160, 210, 0x00007F]]
      - expect: {pins: {NPC: 1}}

  - name: CCIR601 in PAL
    checks: "Section 8.3: odd and even PAL fields of CCIR601 each fill the panel, the right way round"
    config: {input: ccir601}
    steps:
      - video: {picture: border, fields: 3, standard: pal}
      - video: {picture: bars, standard: pal, fields: 2, to_line: 10}
      - *bars
      - video: {to_line: 0}
      - video: {picture: ramp, standard: pal, fields: 2, from_line: 10, to_line: 10}
      - *bands
      - expect: {pins: {NPC: 0}}

  - name: CCIR656 in NTSC
    checks: "Section 8.1: odd and even NTSC fields of CCIR656 each fill the panel, the right way round"
    config: {input: ccir656}
    steps:
      - video: {picture: border, fields: 2}
      - video: {picture: bars, fields: 2, to_line: 10}
      - *bars
      - video: {to_line: 0}
      - video: {picture: ramp, fields: 2, from_line: 10, to_line: 10}
      - *bands
      - expect: {pins: {NPC: 1}}

  - name: CCIR656 in PAL
    checks: "Section 8.1: odd and even PAL fields of CCIR656 each fill the panel, the right way round"
    config: {input: ccir656}
    steps:
      - video: {picture: border, fields: 3, standard: pal}
      - video: {picture: bars, standard: pal, fields: 2, to_line: 10}
      - *bars
      - video: {to_line: 0}
      - video: {picture: ramp, standard: pal, fields: 2, from_line: 10, to_line: 10}
      - *bands
      - expect: {pins: {NPC: 0}}

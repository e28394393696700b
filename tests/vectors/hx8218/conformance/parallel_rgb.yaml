# Pictures come back bit for bit as parallel RGB in SYNC mode.
# No two pixels of the test card are alike, and it uses every bit of each colour.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: NTSC, 262 lines
    checks: "Section 7.2: 320 pixels by 240 lines start 68 clocks and 18 lines after the syncs, in every field"
    steps:
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png}
      - expect: {picture: ../pictures/turned.png}

  - name: NTSC, 262.5 lines
    checks: "Section 7.2: 320 pixels by 240 lines start 68 clocks and 18 lines after the syncs, in every field"
    steps:
      - video: {fields: 2, half_lines: on}
      - video: {picture: ../pictures/card.png, half_lines: on}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, half_lines: on}
      - expect: {picture: ../pictures/turned.png}

  - name: PAL, 312 lines
    checks: "Section 7.2: 320 pixels by 240 lines start 68 clocks and 26 lines after the syncs, in every field"
    steps:
      - video: {fields: 3, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, standard: pal}
      - expect: {picture: ../pictures/turned.png}

  - name: PAL, 312.5 lines
    checks: "Section 7.2: 320 pixels by 240 lines start 68 clocks and 26 lines after the syncs, in every field"
    steps:
      - video: {fields: 3, standard: pal, half_lines: on}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/turned.png}

  - name: white porches
    checks: "Section 7.2: data in the syncs and porches is not shown"
    steps:
      - video: {fields: 2}
      - &white {set: {R: 255, G: 255, B: 255}}
      - set: {VSYNC: 0}
      - repeat: {times: 3, steps: &blank [set: {HSYNC: 0}, clocks: 30, set: {HSYNC: 1}, clocks: 378]}
      - set: {VSYNC: 1}
      - repeat: {times: 15, steps: *blank}
      - repeat:
          times: 240
          steps:
            - [set: {HSYNC: 0}, clocks: 30, set: {HSYNC: 1}, clocks: 38]
            - [set: {R: 0x12, G: 0x34, B: 0x56}, clocks: 320, *white, clocks: 20]
      - repeat: {times: 4, steps: *blank}
      - expect: {pixels: [[0, 0, 0x123456], [319, 0, 0x123456], [0, 239, 0x123456], [319, 239, 0x123456]]}

# Pictures come back bit for bit as serial RGB in SYNC mode.
# No two pixels of the test card are alike, and it uses every bit of each colour.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: NTSC, 262.5 lines
    checks: "Section 8.2: 320 pixels by 240 lines start 68 pixels of three clocks, red first, and 18 lines after the syncs, in every field"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 2, half_lines: on}
      - video: {picture: ../pictures/card.png, half_lines: on}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, half_lines: on}
      - expect: {picture: ../pictures/turned.png}
      - expect: {pins: {NPC: 1}}

  - name: PAL, 312.5 lines
    checks: "Section 8.2: 320 pixels by 240 lines start 68 pixels of three clocks, red first, and 26 lines after the syncs, in every field"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 3, standard: pal, half_lines: on}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/turned.png}
      - expect: {pins: {NPC: 0}}

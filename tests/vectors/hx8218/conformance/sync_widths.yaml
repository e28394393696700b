# The timings of public panel drivers, and the extremes of the sync pulses, in SYNC mode.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: Winstar WF35LTIACD, parallel RGB
    checks: "Section 7.2: a clock a little above the typical rate shows the same picture"
    steps:
      - video: {fields: 2, clock: 6.41MHz}
      - video: {picture: ../pictures/card.png, clock: 6.41MHz}
      - expect: {picture: ../pictures/card.png}

  - name: EDT ET035012DM6, parallel RGB
    checks: "Section 7.2: VSYNC may last 4 lines, and the picture is counted from its start"
    steps:
      - video: {fields: 2, vertical: [4, 4, 14], clock: 6.5MHz}
      - video: {picture: ../pictures/card.png, vertical: [4, 4, 14], clock: 6.5MHz}
      - expect: {picture: ../pictures/card.png}

  - name: narrow syncs, parallel RGB
    checks: "Section 7.2: VSYNC may last 1 line, and the picture is counted from the start of each sync"
    steps:
      - video: {fields: 2, horizontal: [20, 1, 67], vertical: [4, 1, 17]}
      - video: {picture: ../pictures/card.png, horizontal: [20, 1, 67], vertical: [4, 1, 17]}
      - expect: {picture: ../pictures/card.png}

  - name: wide syncs, parallel RGB
    checks: "Section 7.2: VSYNC may last 5 lines, and the picture is counted from the start of each sync"
    steps:
      - video: {fields: 2, horizontal: [20, 67, 1], vertical: [4, 5, 13]}
      - video: {picture: ../pictures/card.png, horizontal: [20, 67, 1], vertical: [4, 5, 13]}
      - expect: {picture: ../pictures/card.png}

  - name: narrow syncs, serial RGB
    checks: "Section 7.2: VSYNC may last 1 line, and the picture is counted from the start of each sync"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 2, horizontal: [20, 1, 67], vertical: [4, 1, 17]}
      - video: {picture: ../pictures/card.png, horizontal: [20, 1, 67], vertical: [4, 1, 17]}
      - expect: {picture: ../pictures/card.png}

  - name: wide syncs, serial RGB
    checks: "Section 7.2: VSYNC may last 5 lines, and the picture is counted from the start of each sync"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 2, horizontal: [20, 67, 1], vertical: [4, 5, 13]}
      - video: {picture: ../pictures/card.png, horizontal: [20, 67, 1], vertical: [4, 5, 13]}
      - expect: {picture: ../pictures/card.png}

  - name: VSYNC of 1 line in PAL
    checks: "Section 7.2: VSYNC may last from 1 to 5 lines, in odd and even fields"
    steps:
      - video: {fields: 3, standard: pal, half_lines: on, vertical: [46, 1, 25]}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on, vertical: [46, 1, 25]}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, standard: pal, half_lines: on, vertical: [46, 1, 25]}
      - expect: {picture: ../pictures/turned.png}

  - name: VSYNC of 5 lines in PAL
    checks: "Section 7.2: VSYNC may last from 1 to 5 lines, in odd and even fields"
    steps:
      - video: {fields: 3, standard: pal, half_lines: on, vertical: [46, 5, 21]}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on, vertical: [46, 5, 21]}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, standard: pal, half_lines: on, vertical: [46, 5, 21]}
      - expect: {picture: ../pictures/turned.png}

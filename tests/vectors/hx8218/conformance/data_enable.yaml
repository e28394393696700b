# DE+SYNC mode. The porches are not the typical ones, so a chip in SYNC mode would misplace the picture.
# The first fields of each test only let the chip lock to the video.
format: 1
chip: hx8218
tests:
  - name: a late picture in parallel RGB
    checks: "Section 10.1: a host that drives ENB gets DE+SYNC mode, in which ENB marks the picture"
    steps:
      - video: {fields: 3, mode: de, horizontal: [10, 30, 48], vertical: [3, 3, 16]}
      - video: {picture: ../pictures/card.png, mode: de, horizontal: [10, 30, 48], vertical: [3, 3, 16]}
      - expect: {picture: ../pictures/card.png}

  - name: an early picture in parallel RGB
    checks: "Section 10.1: a host that drives ENB gets DE+SYNC mode, in which ENB marks the picture"
    steps:
      - video: {fields: 3, mode: de, horizontal: [30, 30, 28], vertical: [7, 3, 12]}
      - video: {picture: ../pictures/card.png, mode: de, horizontal: [30, 30, 28], vertical: [7, 3, 12]}
      - expect: {picture: ../pictures/card.png}

  - name: PAL in parallel RGB
    checks: "Section 10.1: DE+SYNC mode shows odd and even PAL fields"
    steps:
      - video: {fields: 3, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - video: {picture: ../pictures/card.png, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - expect: {picture: ../pictures/turned.png}

  - name: an early picture in serial RGB
    checks: "Section 10.1: a host that drives ENB gets DE+SYNC mode, in which ENB marks the picture"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 3, mode: de, horizontal: [30, 30, 28], vertical: [7, 3, 12]}
      - video: {picture: ../pictures/card.png, mode: de, horizontal: [30, 30, 28], vertical: [7, 3, 12]}
      - expect: {picture: ../pictures/card.png}

  - name: PAL in serial RGB
    checks: "Section 10.1: DE+SYNC mode shows odd and even PAL fields"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 3, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - video: {picture: ../pictures/card.png, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, mode: de, standard: pal, half_lines: on, vertical: [44, 3, 25]}
      - expect: {picture: ../pictures/turned.png}

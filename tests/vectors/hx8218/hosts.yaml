# The DE timings of public panel drivers, and the extremes, as parallel RGB.
# DE+SYNC mode begins with the second field.
format: 1
chip: hx8218
tests:
  - name: Frida FRD350H54004
    checks: "Project-defined: in DE+SYNC mode ENB marks the pixels whatever the porches"
    steps:
      - video: {picture: bars, mode: de, horizontal: [44, 16, 20], vertical: [2, 6, 2], clock: 6MHz}
      - video: {picture: pictures/card.png, mode: de, horizontal: [44, 16, 20], vertical: [2, 6, 2], clock: 6MHz}
      - expect: {picture: pictures/card.png}

  - name: PXA270 board
    checks: "Project-defined: in DE+SYNC mode ENB marks the pixels whatever the porches"
    steps:
      - video: {picture: bars, mode: de, horizontal: [2, 30, 2], vertical: [1, 3, 1], clock: 6.4MHz}
      - video: {picture: pictures/card.png, mode: de, horizontal: [2, 30, 2], vertical: [1, 3, 1], clock: 6.4MHz}
      - expect: {picture: pictures/card.png}

  - name: smallest porches
    checks: "Project-defined: in DE+SYNC mode ENB marks the pixels whatever the porches"
    steps:
      - video: {picture: bars, mode: de, horizontal: [1, 1, 1], vertical: [1, 1, 1]}
      - video: {picture: pictures/card.png, mode: de, horizontal: [1, 1, 1], vertical: [1, 1, 1]}
      - expect: {picture: pictures/card.png}

  - name: large porches
    checks: "Project-defined: in DE+SYNC mode ENB marks the pixels whatever the porches"
    steps:
      - video: {picture: bars, mode: de, horizontal: [20, 30, 150], vertical: [4, 3, 40]}
      - video: {picture: pictures/card.png, mode: de, horizontal: [20, 30, 150], vertical: [4, 3, 40]}
      - expect: {picture: pictures/card.png}

  - name: DE+SYNC mode in PAL
    checks: "Project-defined: DE+SYNC mode and PAL are both in use from the second field"
    steps:
      - video: {picture: bars, mode: de, standard: pal, half_lines: on}
      - video: {picture: pictures/card.png, mode: de, standard: pal, half_lines: on}
      - expect: {picture: pictures/card.png}
      - video: {picture: pictures/turned.png, mode: de, standard: pal, half_lines: on}
      - expect: {picture: pictures/turned.png}

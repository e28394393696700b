# Pictures come back bit for bit as serial RGB. The first PAL field only shows the chip the standard.
# The test card is R = x, G = y and B = 3x + 5y, plus 85 from x = 256 on, all modulo 256: no two pixels are alike.
format: 1
chip: hx8218
tests:
  - name: NTSC, 262 lines, upright
    checks: "Project-defined: the picture is right from the first field in NTSC, and from the second in PAL"
    config: {input: serial-rgb}
    steps:
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: PAL, 312 lines, upright
    checks: "Project-defined: the picture is right from the first field in NTSC, and from the second in PAL"
    config: {input: serial-rgb}
    steps:
      - video: {picture: bars, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png}

  - name: NTSC, 262 lines, flipped
    checks: "Project-defined: UD high flips the picture, from the first field after the standard is known"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/flipped.png}

  - name: NTSC, 262 lines, mirrored
    checks: "Project-defined: LRC low mirrors the picture"
    config: {input: serial-rgb}
    steps:
      - set: {LRC: 0}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/mirrored.png}

  - name: NTSC, 262.5 lines, flipped
    checks: "Project-defined: UD high flips the picture, from the first field after the standard is known"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1}
      - video: {picture: ../pictures/card.png, half_lines: on}
      - expect: {picture: ../pictures/flipped.png}
      - video: {picture: ../pictures/flipped.png, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: NTSC, 262.5 lines, mirrored
    checks: "Project-defined: LRC low mirrors the picture"
    config: {input: serial-rgb}
    steps:
      - set: {LRC: 0}
      - video: {picture: ../pictures/card.png, half_lines: on}
      - expect: {picture: ../pictures/mirrored.png}
      - video: {picture: ../pictures/mirrored.png, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: NTSC, 262.5 lines, turned
    checks: "Project-defined: UD high and LRC low turn the picture round"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: ../pictures/card.png, half_lines: on}
      - expect: {picture: ../pictures/turned.png}
      - video: {picture: ../pictures/turned.png, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: PAL, 312 lines, flipped
    checks: "Project-defined: UD high flips the picture, from the first field after the standard is known"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1}
      - video: {picture: bars, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/flipped.png}

  - name: PAL, 312 lines, mirrored
    checks: "Project-defined: LRC low mirrors the picture"
    config: {input: serial-rgb}
    steps:
      - set: {LRC: 0}
      - video: {picture: bars, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/mirrored.png}

  - name: PAL, 312 lines, turned
    checks: "Project-defined: UD high and LRC low turn the picture round"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: bars, standard: pal}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/turned.png}

  - name: PAL, 312.5 lines, flipped
    checks: "Project-defined: UD high flips the picture, from the first field after the standard is known"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1}
      - video: {picture: bars, standard: pal, half_lines: on}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/flipped.png}
      - video: {picture: ../pictures/flipped.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: PAL, 312.5 lines, mirrored
    checks: "Project-defined: LRC low mirrors the picture"
    config: {input: serial-rgb}
    steps:
      - set: {LRC: 0}
      - video: {picture: bars, standard: pal, half_lines: on}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/mirrored.png}
      - video: {picture: ../pictures/mirrored.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: PAL, 312.5 lines, turned
    checks: "Project-defined: UD high and LRC low turn the picture round"
    config: {input: serial-rgb}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: bars, standard: pal, half_lines: on}
      - video: {picture: ../pictures/card.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/turned.png}
      - video: {picture: ../pictures/turned.png, standard: pal, half_lines: on}
      - expect: {picture: ../pictures/card.png}

  - name: patterns
    checks: "Bench: the bars, ramp and border patterns"
    config: {input: serial-rgb}
    steps:
      - video: {picture: bars}
      - expect: {picture: ../pictures/bars.png}
      - video: {picture: ramp}
      - expect: {picture: ../pictures/ramp.png}
      - video: {picture: border}
      - expect: {picture: ../pictures/border.png}

  - name: turning while running
    checks: "Project-defined: UD is taken at each STV, and LRC at each line start"
    config: {input: serial-rgb}
    steps:
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}
      - set: {UD: 1, LRC: 0}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/turned.png}
      - wait: 1us
      - expect: {pins: {UP: 1, MIRROR: 1}}
      - set: {UD: 0, LRC: 1}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}
      - wait: 1us
      - expect: {pins: {UP: 0, MIRROR: 0}}

# Pictures through CCIR601, in odd and even fields. The first PAL field only shows the chip the standard.
# Rounding to Y, Cb and Cr and back moves a colour by up to 2, and one of the bars by up to 1.
format: 1
chip: hx8218
tests:
  - name: NTSC
    checks: "Project-defined: CCIR601 data starts on clock 244 of line 18 in NTSC"
    config: {input: ccir601}
    steps:
      - video: {picture: bars}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - video: {picture: ramp}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - video: {picture: bars}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - video: {picture: ramp}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: PAL, bars even, ramp odd, card even
    checks: "Project-defined: CCIR601 data starts on clock 264 of line 26 in PAL, and one line in six is dropped"
    config: {input: ccir601}
    steps:
      - video: {picture: border, standard: pal}
      - video: {picture: bars, standard: pal}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - video: {picture: ramp, standard: pal}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: PAL, ramp even, bars odd
    checks: "Project-defined: CCIR601 data starts on clock 264 of line 26 in PAL, and one line in six is dropped"
    config: {input: ccir601}
    steps:
      - video: {picture: border, standard: pal}
      - video: {picture: ramp, standard: pal}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: bars, standard: pal}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: turned
    checks: "Project-defined: UD and LRC apply to every format"
    config: {input: ccir601}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/turned.png, tolerance: 2}

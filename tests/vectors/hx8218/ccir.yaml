# One field of each CCIR format; long/ has the rest.
# Rounding to Y, Cb and Cr and back moves a colour by up to 2, and one of the bars by up to 1.
format: 1
chip: hx8218
tests:
  - name: CCIR601
    checks: "Project-defined: CCIR601 data starts on clock 244 of line 18 in NTSC"
    config: {input: ccir601}
    steps:
      - video: {picture: pictures/card.png}
      - expect: {picture: pictures/card.png, tolerance: 2}

  - name: CCIR656
    checks: "Project-defined: CCIR656 shows all 288 lines of a 625-line field by dropping one in six, from the first field on"
    config: {input: ccir656}
    steps:
      - video: {picture: pictures/card.png, standard: pal}
      - expect: {picture: pictures/card.png, tolerance: 2}

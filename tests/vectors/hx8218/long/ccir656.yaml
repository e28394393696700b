# Pictures through CCIR656, in odd and even fields.
# Rounding to Y, Cb and Cr and back moves a colour by up to 2, and one of the bars by up to 1.
format: 1
chip: hx8218
tests:
  - name: 525 lines
    checks: "Project-defined: the window and the scaler give back every pixel in both fields of a 525-line frame"
    config: {input: ccir656}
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

  - name: 625 lines
    checks: "Project-defined: the window and the scaler give back every pixel in both fields of a 625-line frame"
    config: {input: ccir656}
    steps:
      - video: {picture: bars, standard: pal}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - video: {picture: ramp, standard: pal}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - video: {picture: bars, standard: pal}
      - expect: {picture: ../pictures/bars.png, tolerance: 1}
      - video: {picture: ramp, standard: pal}
      - expect: {picture: ../pictures/ramp.png, tolerance: 2}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: turned
    checks: "Project-defined: UD and LRC apply to every format"
    config: {input: ccir656}
    steps:
      - set: {UD: 1, LRC: 0}
      - video: {picture: ../pictures/card.png, standard: pal}
      - expect: {picture: ../pictures/turned.png, tolerance: 2}

  - name: EAV with one wrong bit
    checks: "Rule, ITU-R BT.656: the protection bits correct one wrong bit, here F"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, bad_code: {line: 100, code: eav, flip: 0x40}}
      - expect: {violation: timing-code-corrected}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: EAV with two wrong bits, 525 lines
    checks: "Project-defined: an uncorrectable code is ignored, and the counters run on"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, bad_code: {line: 100, code: eav, flip: 0x50}}
      - expect: {violation: timing-code-uncorrectable}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: EAV with two wrong bits, 625 lines
    checks: "Project-defined: an uncorrectable code is ignored, and the counters run on"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, standard: pal, bad_code: {line: 100, code: eav, flip: 0x50}}
      - expect: {violation: timing-code-uncorrectable}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: SAV with one wrong bit
    checks: "Rule, ITU-R BT.656: the protection bits correct one wrong bit, here F"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, bad_code: {line: 100, code: sav, flip: 0x40}}
      - expect: {violation: timing-code-corrected}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: SAV with two wrong bits, 525 lines
    checks: "Project-defined: an uncorrectable code is ignored, and the counters run on"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, bad_code: {line: 100, code: sav, flip: 0x50}}
      - expect: {violation: timing-code-uncorrectable}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: SAV with two wrong bits, 625 lines
    checks: "Project-defined: an uncorrectable code is ignored, and the counters run on"
    config: {input: ccir656}
    steps:
      - video: {picture: ../pictures/card.png, standard: pal, bad_code: {line: 100, code: sav, flip: 0x50}}
      - expect: {violation: timing-code-uncorrectable}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

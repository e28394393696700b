# After each upset the picture is right again within two fields. Only those two carry the test card.
format: 1
chip: hx8218
tests:
  - name: codes lost for a field
    checks: "Project-defined: the picture is right within two fields of a field without timing codes"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, hsync: off}
      - &recovers
        - video: {picture: ../pictures/card.png, fields: 2}
        - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: codes lost for a frame
    checks: "Project-defined: the picture is right within two fields of a frame without timing codes"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, hsync: off, fields: 2}
      - *recovers

  - name: bytes slipped
    checks: "Project-defined: the picture is right within two fields of three stray bytes"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - bytes: [0x80, 0x10, 0x80]
      - *recovers

  - name: short line
    checks: "Project-defined: the picture is right within two fields of a short line"
    config: {input: ccir656}
    steps:
      - video: {picture: bars, short_line: {line: 100, clocks: 601}}
      - expect: {violation: line-too-short}
      - *recovers

  - name: power-on in mid-field
    checks: "Project-defined: the picture is right within two fields of a start in mid-field"
    config: {input: ccir656}
    steps:
      - video: {picture: bars, from_line: 100}
      - *recovers

  - name: jump to mid-field
    checks: "Project-defined: the picture is right within two fields of a field that lacks its start"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, from_line: 101}
      - *recovers

  - name: field cut short
    checks: "Project-defined: the picture is right within two fields of a field that lacks its end"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - *recovers

  - name: NTSC to PAL
    checks: "Project-defined: the picture is right within two fields of a change of standard"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: ../pictures/card.png, standard: pal, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: PAL to NTSC
    checks: "Project-defined: the picture is right within two fields of a change of standard"
    config: {input: ccir656}
    steps:
      - video: {picture: bars, standard: pal, fields: 2}
      - *recovers
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: reset between fields
    checks: "Project-defined: the picture is right within two fields of a reset"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - reset: 10us
      - *recovers

  - name: reset in mid-picture
    checks: "Project-defined: the picture is right within two fields of a reset"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - reset: 10us
      - video: {picture: bars, from_line: 100}
      - *recovers

  - name: reset in PAL
    checks: "Project-defined: the picture is right within two fields of a reset"
    config: {input: ccir656}
    steps:
      - video: {picture: bars, standard: pal}
      - reset: 10us
      - video: {picture: ../pictures/card.png, standard: pal, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: CCIR656 to parallel
    checks: "Project-defined: the picture is right within two fields of a change of format"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - set: {IF2: 0, IF1: 1}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png}

  - name: CCIR656 to serial
    checks: "Project-defined: the picture is right within two fields of a change of format"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - set: {IF2: 0, IF1: 0}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png}

  - name: CCIR656 to CCIR601
    checks: "Project-defined: the picture is right within two fields of a change of format"
    config: {input: ccir656}
    steps:
      - video: {picture: bars}
      - set: {IF2: 1, IF1: 0}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: CCIR601 to CCIR656 in mid-picture
    checks: "Project-defined: the picture is right within two fields of a change of format"
    config: {input: ccir601}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - set: {IF2: 1, IF1: 1}
      - *recovers

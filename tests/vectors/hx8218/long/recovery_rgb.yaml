# After each upset the picture is right again within two fields. Only those two carry the test card.
format: 1
chip: hx8218
tests:
  - name: both syncs lost
    checks: "Project-defined: the picture is right within two fields of a field without syncs"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, hsync: off, vsync: off}
      - &recovers [{video: {picture: ../pictures/card.png, fields: 2}}, {expect: {picture: ../pictures/card.png}}]

  - name: VSYNC lost
    checks: "Project-defined: the picture is right within two fields of a field without VSYNC, which looks like PAL"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, vsync: off}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - *recovers
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: HSYNC lost
    checks: "Project-defined: the picture is right within two fields of a field without HSYNC"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, hsync: off}
      - expect: {violation: sync-too-short}
      - *recovers

  - name: HSYNC lost in mid-picture
    checks: "Project-defined: the picture is right within two fields of losing HSYNC part of the way down"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - video: {picture: bars, from_line: 100, hsync: off}
      - *recovers

  - name: line shorter than the drive sequence
    checks: "Project-defined: the picture is right within two fields of a line of 35 clocks"
    steps:
      - video: {picture: bars, short_line: {line: 100, clocks: 35}}
      - expect: {violation: line-too-short}
      - *recovers

  - name: short line
    checks: "Project-defined: the picture is right within two fields of a short line"
    steps:
      - video: {picture: bars, short_line: {line: 100, clocks: 200}}
      - expect: {violation: line-too-short}
      - *recovers

  - name: power-on in mid-field
    checks: "Project-defined: the picture is right within two fields of a start in mid-field"
    steps:
      - video: {picture: bars, from_line: 100}
      - *recovers

  - name: jump to mid-field
    checks: "Project-defined: the picture is right within two fields of a field that lacks its start"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, from_line: 101}
      - *recovers

  - name: field cut short
    checks: "Project-defined: the picture is right within two fields of a field that lacks its end"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - *recovers

  - name: NTSC to PAL
    checks: "Project-defined: the picture is right within two fields of a change of standard"
    steps:
      - video: {picture: bars}
      - video: {picture: ../pictures/card.png, standard: pal, fields: 2}
      - expect: {picture: ../pictures/card.png}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: PAL to NTSC
    checks: "Project-defined: the picture is right within two fields of a change of standard"
    steps:
      - video: {picture: bars, standard: pal, fields: 2}
      - *recovers
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: reset between fields
    checks: "Project-defined: the picture is right within two fields of a reset"
    steps:
      - video: {picture: bars}
      - reset: 10us
      - *recovers

  - name: reset in mid-picture
    checks: "Project-defined: the picture is right within two fields of a reset"
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - reset: 10us
      - video: {picture: bars, from_line: 100}
      - *recovers

  - name: reset in PAL
    checks: "Project-defined: the picture is right within two fields of a reset"
    steps:
      - video: {picture: bars, standard: pal}
      - reset: 10us
      - video: {picture: ../pictures/card.png, standard: pal, fields: 2}
      - expect: {picture: ../pictures/card.png}

  - name: SYNC to DE+SYNC
    checks: "Project-defined: the picture is right within two fields of a change of mode"
    steps:
      - video: {picture: bars}
      - video: {picture: ../pictures/card.png, fields: 2, mode: de, horizontal: [44, 16, 20], vertical: [2, 6, 2]}
      - expect: {picture: ../pictures/card.png}

  - name: DE+SYNC to SYNC
    checks: "Project-defined: the picture is right within two fields of a change of mode"
    steps:
      - video: {picture: bars, fields: 2, mode: de, horizontal: [44, 16, 20], vertical: [2, 6, 2]}
      - *recovers

  - name: parallel to serial
    checks: "Project-defined: the picture is right within two fields of a change of format"
    steps:
      - video: {picture: bars}
      - set: {IF2: 0, IF1: 0}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png}

  - name: parallel to CCIR601
    checks: "Project-defined: the picture is right within two fields of a change of format"
    steps:
      - video: {picture: bars}
      - set: {IF2: 1, IF1: 0}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: parallel to CCIR656
    checks: "Project-defined: the picture is right within two fields of a change of format"
    steps:
      - video: {picture: bars}
      - set: {IF2: 1, IF1: 1}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: serial to parallel in mid-picture
    checks: "Project-defined: the picture is right within two fields of a change of format"
    config: {input: serial-rgb}
    steps:
      - video: {picture: bars}
      - video: {picture: bars, to_line: 100}
      - set: {IF2: 0, IF1: 1}
      - *recovers

# The rules on syncs, lines, codes and SPDA, each broken and then just kept.
format: 1
chip: hx8218
tests:
  - name: HSYNC between clocks
    checks: "Rule, Section 7.2: a clock must see each HSYNC pulse"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - wait: 50ns
      - set: {HSYNC: 1}
      - clocks: 10
      - expect: {violation: sync-too-short}
      - wait: 1us
      - expect: {pins: {OEV: 0}}

  - name: HSYNC for one clock
    checks: "Rule, Section 7.2: a clock must see each HSYNC pulse"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - clocks: 1
      - set: {HSYNC: 1}
      - clocks: 10
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: VSYNC between line starts
    checks: "Rule, Section 7.2: a line start must see each VSYNC pulse"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - set: {HSYNC: 0}
      - clocks: 1
      - set: {HSYNC: 1, VSYNC: 0}
      - clocks: 407
      - set: {HSYNC: 0, VSYNC: 1}
      - clocks: 4
      - expect: {violation: sync-too-short}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: VSYNC for one line start
    checks: "Rule, Section 7.2: a line start must see each VSYNC pulse"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - clocks: 2
      - set: {HSYNC: 0, VSYNC: 0}
      - clocks: 1
      - set: {HSYNC: 1, VSYNC: 1}
      - clocks: 4
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: syncs in CCIR656
    checks: "Rule, Section 8.1: CCIR656 neither uses nor judges the syncs"
    config: {input: ccir656}
    steps:
      - clocks: 2
      - set: {HSYNC: 0, VSYNC: 0}
      - wait: 50ns
      - set: {HSYNC: 1, VSYNC: 1}
      - clocks: 2
      - set: {HSYNC: 0}
      - clocks: 30
      - wait: 1us
      - expect: {pins: {OEV: 0}}

  - name: parallel line of 387 clocks
    checks: "Rule, Section 7.2: a picture line needs 68 + 320 clocks"
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 387}}
      - expect: {violation: line-too-short}

  - name: parallel line of 388 clocks
    checks: "Rule, Section 7.2: a picture line needs 68 + 320 clocks"
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 388}}
      - wait: 1us
      - expect: {pins: {STV: 1}}

  - name: serial line of 1163 clocks
    checks: "Rule, Section 7.2: a picture line needs 204 + 960 clocks"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1163}}
      - expect: {violation: line-too-short}

  - name: serial line of 1164 clocks
    checks: "Rule, Section 7.2: a picture line needs 204 + 960 clocks"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1164}}
      - wait: 1us
      - expect: {pins: {STV: 1}}

  - name: CCIR601 line of 1679 clocks
    checks: "Rule, Section 8.3: a picture line needs 244 + 1,436 clocks"
    config: {input: ccir601}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1679}}
      - expect: {violation: line-too-short}

  - name: CCIR601 line of 1680 clocks
    checks: "Rule, Section 8.3: a picture line needs 244 + 1,436 clocks"
    config: {input: ccir601}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1680}}
      - wait: 1us
      - expect: {pins: {STV: 1}}

  - name: CCIR656 line of 1708 clocks
    checks: "Rule, Section 8.1: a picture line needs 273 + 1,436 clocks"
    config: {input: ccir656}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1708}}
      - expect: {violation: line-too-short}

  - name: CCIR656 line of 1709 clocks
    checks: "Rule, Section 8.1: a picture line needs 273 + 1,436 clocks"
    config: {input: ccir656}
    steps:
      - video: {to_line: 20, short_line: {line: 18, clocks: 1709}}
      - wait: 1us
      - expect: {pins: {STV: 1}}

  - name: short line above the picture
    checks: "Rule, Section 7.2: only a picture line can be too short"
    steps:
      - video: {picture: pictures/card.png, short_line: {line: 17, clocks: 100}}
      - expect: {picture: pictures/card.png}

  - name: short lines above the first ENB
    checks: "Rule, Section 7.2: no line is too short in a field that uses ENB, however late ENB first rises"
    steps:
      - video: {mode: de, horizontal: [2, 30, 2], vertical: [4, 3, 20], to_line: 25}

  - name: a short line in the field before the first ENB
    checks: "Rule, Section 7.2: ENB excuses only the lines of its own field"
    steps:
      - video: {short_line: {line: 18, clocks: 387}}
      - video: {mode: de, horizontal: [2, 30, 2], vertical: [4, 3, 20], to_line: 25}
      - expect: {violation: line-too-short}

  - name: parallel, 319 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 30
      - set: {HSYNC: 1}
      - clocks: 38
      - set: {ENB: 1}
      - clocks: 319
      - set: {ENB: 0}
      - clocks: 20
      - set: {HSYNC: 0}
      - clocks: 10
      - expect: {violation: enable-width}

  - name: parallel, 321 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 30
      - set: {HSYNC: 1}
      - clocks: 38
      - set: {ENB: 1}
      - clocks: 321
      - set: {ENB: 0}
      - clocks: 20
      - set: {HSYNC: 0}
      - clocks: 10
      - expect: {violation: enable-width}

  - name: parallel, 320 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 30
      - set: {HSYNC: 1}
      - clocks: 38
      - set: {ENB: 1}
      - clocks: 320
      - set: {ENB: 0}
      - clocks: 20
      - set: {HSYNC: 0}
      - clocks: 10
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: parallel, 1 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 30
      - set: {HSYNC: 1}
      - clocks: 38
      - set: {ENB: 1}
      - clocks: 1
      - set: {ENB: 0}
      - clocks: 20
      - set: {HSYNC: 0}
      - clocks: 10
      - expect: {violation: enable-width}

  - name: parallel, 0 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 30
      - set: {HSYNC: 1}
      - clocks: 38
      - clocks: 20
      - set: {HSYNC: 0}
      - clocks: 10
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: serial, 319 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 90
      - set: {HSYNC: 1}
      - clocks: 114
      - set: {ENB: 1}
      - clocks: 957
      - set: {ENB: 0}
      - clocks: 60
      - set: {HSYNC: 0}
      - clocks: 30
      - expect: {violation: enable-width}

  - name: serial, 321 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 90
      - set: {HSYNC: 1}
      - clocks: 114
      - set: {ENB: 1}
      - clocks: 963
      - set: {ENB: 0}
      - clocks: 60
      - set: {HSYNC: 0}
      - clocks: 30
      - expect: {violation: enable-width}

  - name: serial, 320 enabled
    checks: "Rule, Section 7.2: a line enables 320 pixels, or none"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 5}
      - set: {HSYNC: 0}
      - clocks: 90
      - set: {HSYNC: 1}
      - clocks: 114
      - set: {ENB: 1}
      - clocks: 960
      - set: {ENB: 0}
      - clocks: 60
      - set: {HSYNC: 0}
      - clocks: 30
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: a legal EAV
    checks: "Rule, ITU-R BT.656: the protection bits correct one wrong bit, and detect two"
    config: {input: ccir656}
    steps:
      - bytes: [0x80, 0x10, 0xFF, 0x00, 0x00, 0x9D, 0x80]
      - clocks: 30
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: an EAV with one wrong bit
    checks: "Rule, ITU-R BT.656: the protection bits correct one wrong bit, and detect two"
    config: {input: ccir656}
    steps:
      - bytes: [0x80, 0x10, 0xFF, 0x00, 0x00, 0x9C, 0x80]
      - clocks: 30
      - expect: {violation: timing-code-corrected}
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: an EAV with two wrong bits
    checks: "Rule, ITU-R BT.656: the protection bits correct one wrong bit, and detect two"
    config: {input: ccir656}
    steps:
      - bytes: [0x80, 0x10, 0xFF, 0x00, 0x00, 0x9E, 0x80]
      - clocks: 30
      - expect: {violation: timing-code-uncorrectable}
      - wait: 1us
      - expect: {pins: {OEV: 0}}

  - name: SPDA held into a read
    checks: "Rule, Section 8.7: the chip drives SPDA from the fall after the 8th rise of a read"
    steps:
      - &read-r0
        - [{wait: 1us}, {set: {SPENA: 0, SPDA: 0}}, {wait: 1us}]
        - &b0 [{set: {SPCL: 0, SPDA: 0}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
        - *b0
        - *b0
        - *b0
        - [{set: {SPCL: 0, SPDA: 1}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
        - [*b0, *b0, *b0]
      - set: {SPCL: 0}
      - wait: 1us
      - expect: {violation: bus-contention}

  - name: SPDA let go in time
    checks: "Rule, Section 8.7: the chip drives SPDA from the fall after the 8th rise of a read"
    steps:
      - *read-r0
      - set: {SPDA: z}
      - wait: 1ns
      - set: {SPCL: 0}
      - wait: 1us
      - expect: {pins: {SPDA: 0}}

# The pulses of each line of the picture. The sheet gives only typical times.
# A width, or a time between pulses, may be off by one clock in parallel RGB and by two in the faster formats.
# A time from HSYNC may be off by two clocks of 6.4 MHz, counted from its fall or from the clock that samples it.
format: 1
chip: hx8218
tests:
  - name: parallel RGB
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 624, 2,496 and 4,368 ns after HSYNC"
    steps:
      - video: {fields: 3, to_line: 19}
      - measure:
          steps: [video: {from_line: 19, to_line: 259}]
          counts: [{of: OEV rises, min: 240, max: 240}, {of: CKV rises, min: 240, max: 240}, {of: OEH rises, min: 240, max: 240}]
          times: &parallel
            - {from: OEH rises, to: OEH falls, min: 1014ns, max: 1482ns}
            - {from: OEV rises, to: OEV falls, min: 4758ns, max: 5226ns}
            - {from: CKV rises, to: CKV falls, min: 3510ns, max: 3978ns}
            - {from: OEV rises, to: CKV rises, min: 1638ns, max: 2106ns}
            - {from: CKV rises, to: OEH rises, min: 1638ns, max: 2106ns}
            - {from: OEV rises, to: OEH rises, min: 3510ns, max: 3978ns}
            - {from: HSYNC falls, to: OEV rises, min: 312ns, max: 1044ns}
            - {from: HSYNC falls, to: CKV rises, min: 2184ns, max: 2916ns}
            - {from: HSYNC falls, to: OEH rises, min: 4056ns, max: 4788ns}

  - name: parallel RGB in PAL
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 624, 2,496 and 4,368 ns after HSYNC"
    steps:
      - video: {fields: 4, standard: pal, to_line: 27}
      - measure:
          steps: [video: {standard: pal, from_line: 27, to_line: 267}]
          counts: [{of: OEV rises, min: 240, max: 240}, {of: CKV rises, min: 240, max: 240}, {of: OEH rises, min: 240, max: 240}]
          times: *parallel

  - name: DE+SYNC mode
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 624, 2,496 and 4,368 ns after HSYNC"
    steps:
      - video: {fields: 4, mode: de, to_line: 19}
      - measure:
          steps: [video: {mode: de, from_line: 19, to_line: 259}]
          counts: [{of: OEV rises, min: 240, max: 240}, {of: CKV rises, min: 240, max: 240}, {of: OEH rises, min: 240, max: 240}]
          times: *parallel

  - name: serial RGB
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 624, 2,496 and 4,368 ns after HSYNC"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 3, to_line: 19}
      - measure:
          steps: [video: {from_line: 19, to_line: 259}]
          counts: [{of: OEV rises, min: 240, max: 240}, {of: CKV rises, min: 240, max: 240}, {of: OEH rises, min: 240, max: 240}]
          times:
            - {from: OEH rises, to: OEH falls, min: 1118ns, max: 1378ns}
            - {from: OEV rises, to: OEV falls, min: 4862ns, max: 5122ns}
            - {from: CKV rises, to: CKV falls, min: 3614ns, max: 3874ns}
            - {from: OEV rises, to: CKV rises, min: 1742ns, max: 2002ns}
            - {from: CKV rises, to: OEH rises, min: 1742ns, max: 2002ns}
            - {from: OEV rises, to: OEH rises, min: 3614ns, max: 3874ns}
            - {from: HSYNC falls, to: OEV rises, min: 312ns, max: 1044ns}
            - {from: HSYNC falls, to: CKV rises, min: 2184ns, max: 2916ns}
            - {from: HSYNC falls, to: OEH rises, min: 4056ns, max: 4788ns}

  - name: CCIR601
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 624, 2,496 and 4,368 ns after HSYNC"
    config: {input: ccir601}
    steps:
      - video: {fields: 3, to_line: 40}
      - video: {to_line: 0}  # sends nothing, and keeps the next step in the same field
      - measure:
          steps: [video: {from_line: 40, to_line: 100}]
          counts: [{of: OEV rises, min: 60, max: 60}, {of: CKV rises, min: 60, max: 60}, {of: OEH rises, min: 60, max: 60}]
          times:
            - {from: OEH rises, to: OEH falls, min: 1155ns, max: 1341ns}
            - {from: OEV rises, to: OEV falls, min: 4899ns, max: 5085ns}
            - {from: CKV rises, to: CKV falls, min: 3651ns, max: 3837ns}
            - {from: OEV rises, to: CKV rises, min: 1779ns, max: 1965ns}
            - {from: CKV rises, to: OEH rises, min: 1779ns, max: 1965ns}
            - {from: OEV rises, to: OEH rises, min: 3651ns, max: 3837ns}
            - {from: HSYNC falls, to: OEV rises, min: 312ns, max: 1044ns}
            - {from: HSYNC falls, to: CKV rises, min: 2184ns, max: 2916ns}
            - {from: HSYNC falls, to: OEH rises, min: 4056ns, max: 4788ns}

  - name: CCIR656
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 1,872 ns apart"
    config: {input: ccir656}
    steps:
      - video: {fields: 3, to_line: 40}
      - video: {to_line: 0}  # sends nothing, and keeps the next step in the same field
      - measure:
          steps: [video: {from_line: 40, to_line: 100}]
          counts: [{of: OEV rises, min: 60, max: 60}, {of: CKV rises, min: 60, max: 60}, {of: OEH rises, min: 60, max: 60}]
          times: &ccir
            - {from: OEH rises, to: OEH falls, min: 1155ns, max: 1341ns}
            - {from: OEV rises, to: OEV falls, min: 4899ns, max: 5085ns}
            - {from: CKV rises, to: CKV falls, min: 3651ns, max: 3837ns}
            - {from: OEV rises, to: CKV rises, min: 1779ns, max: 1965ns}
            - {from: CKV rises, to: OEH rises, min: 1779ns, max: 1965ns}
            - {from: OEV rises, to: OEH rises, min: 3651ns, max: 3837ns}

  - name: CCIR601 in PAL
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 1,872 ns apart"
    config: {input: ccir601}
    steps:
      - video: {fields: 4, standard: pal, to_line: 60}
      - video: {to_line: 0}  # sends nothing, and keeps the next step in the same field
      - measure:
          steps: [video: {standard: pal, from_line: 60, to_line: 120}]
          times: *ccir

  - name: CCIR656 in PAL
    checks: "Section 7.1: OEV, CKV and OEH last 4,992, 3,744 and 1,248 ns, and start 1,872 ns apart"
    config: {input: ccir656}
    steps:
      - video: {fields: 3, standard: pal, to_line: 60}
      - video: {to_line: 0}  # sends nothing, and keeps the next step in the same field
      - measure:
          steps: [video: {standard: pal, from_line: 60, to_line: 120}]
          times: *ccir

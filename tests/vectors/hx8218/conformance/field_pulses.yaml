# STV. Its width and its lead over CKV may be off by one clock in parallel RGB, and by two in the faster formats.
# In CCIR601, the time from VSYNC is taken in the field whose VSYNC starts with a line.
format: 1
chip: hx8218
tests:
  - name: parallel RGB in NTSC
    checks: "Section 7.1: STV comes 19 lines after VSYNC and 1,872 ns before CKV, and lasts a line"
    steps:
      - video: {fields: 3}
      - measure:
          steps: [video: {fields: 2, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63516ns, max: 63984ns}
            - {from: STV rises, to: CKV rises, min: 1638ns, max: 2106ns}
            - {from: VSYNC falls, to: STV rises, min: 1211250ns, max: 1213746ns}

  - name: parallel RGB in PAL
    checks: "Section 7.1: STV comes 27 lines after VSYNC and 1,872 ns before CKV, and lasts a line"
    steps:
      - video: {fields: 3, standard: pal}
      - measure:
          steps: [video: {fields: 2, standard: pal, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63516ns, max: 63984ns}
            - {from: STV rises, to: CKV rises, min: 1638ns, max: 2106ns}
            - {from: VSYNC falls, to: STV rises, min: 1721250ns, max: 1723746ns}

  - name: serial RGB in NTSC
    checks: "Section 7.1: STV comes 19 lines after VSYNC and 1,872 ns before CKV, and lasts a line"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 3}
      - measure:
          steps: [video: {fields: 2, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63620ns, max: 63880ns}
            - {from: STV rises, to: CKV rises, min: 1742ns, max: 2002ns}
            - {from: VSYNC falls, to: STV rises, min: 1211250ns, max: 1213746ns}

  - name: CCIR601 in NTSC
    checks: "Section 7.1: STV comes 19 lines after VSYNC and 1,872 ns before CKV, and lasts a line"
    config: {input: ccir601}
    steps:
      - video: {fields: 3}
      - measure:
          steps: [video: {fields: 2, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63463ns, max: 63648ns}
            - {from: STV rises, to: CKV rises, min: 1779ns, max: 1965ns}
            - {from: VSYNC falls, to: STV rises, min: 1207556ns, max: 1210052ns}

  - name: CCIR601 in PAL
    checks: "Section 7.1: STV comes 27 lines after VSYNC and 1,872 ns before CKV, and lasts a line"
    config: {input: ccir601}
    steps:
      - video: {fields: 3, standard: pal}
      - measure:
          steps: [video: {fields: 2, standard: pal, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63907ns, max: 64093ns}
            - {from: STV rises, to: CKV rises, min: 1779ns, max: 1965ns}
            - {from: VSYNC falls, to: STV rises, min: 1728000ns, max: 1730496ns}

  - name: CCIR656 in PAL
    checks: "Section 7.1: STV comes once a field, 1,872 ns before CKV, and lasts a line"
    config: {input: ccir656}
    steps:
      - video: {fields: 3, standard: pal}
      - measure:
          steps: [video: {fields: 2, standard: pal, to_line: 40}]
          counts: [{of: STV rises, min: 2, max: 2}]
          times:
            - {from: STV rises, to: STV falls, min: 63907ns, max: 64093ns}
            - {from: STV rises, to: CKV rises, min: 1779ns, max: 1965ns}

  - name: OEH before STV in NTSC
    checks: "Section 7.1: OEH is already pulsing 2 lines before STV"
    steps:
      - video: {fields: 4, to_line: 17}
      - measure:
          steps: [video: {from_line: 17, to_line: 19}]
          counts: [{of: OEH rises, min: 2, max: 2}, {of: STV rises, max: 0}]

  - name: OEH before STV in PAL
    checks: "Section 7.1: OEH is already pulsing 2 lines before STV"
    steps:
      - video: {fields: 4, standard: pal, to_line: 25}
      - measure:
          steps: [video: {standard: pal, from_line: 25, to_line: 27}]
          counts: [{of: OEH rises, min: 2, max: 2}, {of: STV rises, max: 0}]

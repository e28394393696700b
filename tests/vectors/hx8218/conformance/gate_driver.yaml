# The gate driver's CPV, OE and data inputs are the chip's CKV, OEV and STV.
format: 1
chip: hx8218
tests:
  - name: parallel RGB
    checks: "Section 8.8: CKV, OEV and STV keep to the gate driver's least times from the first fields on"
    steps:
      - measure:
          steps: [video: {fields: 3, standard: pal, half_lines: on}]
          times: &limits
            - {from: CKV rises, to: CKV rises, min: 5000ns}
            - {from: CKV rises, to: CKV falls, min: 2500ns}
            - {from: CKV falls, to: CKV rises, min: 2500ns}
            - {from: OEV rises, to: OEV falls, min: 1000ns}
            - {from: STV changes, to: CKV rises, min: 400ns}
            - {from: CKV rises, to: STV changes, min: 700ns}

  - name: CCIR601
    checks: "Section 8.8: CKV, OEV and STV keep to the gate driver's least times from the first fields on"
    config: {input: ccir601}
    steps:
      - measure:
          steps: [video: {fields: 2, standard: pal}]
          times: *limits

format: 1
chip: hx8218
config: {input: ccir656}
tests:
  - name: one STV when the lines grow
    checks: "Project-defined: a field has at most one first picture line, though long lines would put it at 22"
    steps:
      - clocks: 2
      - repeat:  # lines 0 to 18 have 1,716 bytes
          times: 19
          steps: &short [&eav {bytes: [0xFF, 0, 0, 0x9D]}, {clocks: 268}, &sav {bytes: [0xFF, 0, 0, 0x80]}, {clocks: 1440}]
      - *short
      - expect: {pins: {STV: 1}}
      - repeat:  # lines 20 to 25 have 1,728
          times: 6
          steps: [*eav, {clocks: 280}, *sav, {clocks: 1440}, {expect: {pins: {STV: 0}}}]

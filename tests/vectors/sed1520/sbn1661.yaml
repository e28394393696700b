# What is project-defined for the SBN1661G.
format: 1
chip: sed1520
config: {panel: 61x16, variant: sbn1661}
tests:
  - name: power-on gives page 3
    checks: "Project-defined: power-on is as after RES, which gives page 3 on the SBN1661G"
    steps:
      - wait: 200us
      - [{data: 0x5A}, {command: [0xBB, 0]}, {read: [any, 0x5A]}]

  - name: column 80 does not wrap
    checks: "Project-defined: at a column of 80 or more nothing steps and writes are dropped"
    steps:
      - init
      - command: 0x50
      - data: [0xEE, 0xEE]
      - command: 0x7F
      - data: [0xEE, 0xEE]
      - expect: {violation: column-out-of-range}
      - command: 0
      - read: [any, 0, 0]

  - name: init and Reset
    checks: "Bench: init leaves page 0 on either variant, and Reset restores start line 0"
    steps:
      - init
      - data: [0x03, 0x01]
      - command: [0xC7, 0xE2]
      - expect: {dots: ["##", "#."]}

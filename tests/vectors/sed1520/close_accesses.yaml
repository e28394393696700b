format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: a read straight after a long write
    checks: "Project-defined: a command shows in a status read that starts 30 ns after it ends"
    steps:
      - init
      - [{set: {A0: 0, RW: 0, DB: 0xAE}}, {wait: 1us}, {set: {E: 1}}, {wait: 970ns}, {set: {E: 0}}]
      - [{wait: 10ns}, {set: {RW: 1, DB: z}}, {wait: 20ns}, {set: {E: 1}}, {wait: 90ns}]
      - expect: {pins: {DB: 0x60}}

  - name: the shortest write rings at both edges
    checks: "Project-defined: a ring of under 10 ns within 40 ns of an edge is no access, and breaks no rule"
    steps:
      - init
      - [{set: {A0: 1, RW: 0, DB: 0x01}}]
      - repeat:
          times: 21
          steps:
            - [{wait: 1001ns}, {set: {E: 1}}, {wait: 35ns}, {set: {E: 0}}, {wait: 9ns}, {set: {E: 1}}]
            - [{wait: 36ns}, {set: {E: 0}}, {wait: 35ns}, {set: {E: 1}}, {wait: 9ns}, {set: {E: 0}}]
      - expect: {dots: ["#####################"]}

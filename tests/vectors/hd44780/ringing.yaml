format: 1
chip: hd44780
tests:
  - name: E rings after each edge
    checks: "Project-defined: a ring of under 10 ns within 40 ns of an edge is no strobe, and breaks no rule"
    steps:
      - init: {bus: 4}
      - set: {RS: 1, DB: 0x55}
      - repeat:
          times: 16  # the odd waits move the rings across the clock
          steps:
            - [{wait: 40003ns}, {set: {E: 1}}, {wait: 38ns}, {set: {E: 0}}, {wait: 9ns}, {set: {E: 1}}]
            - [{wait: 200ns}, {set: {E: 0}}, {wait: 18ns}, {set: {E: 1}}, {wait: 9ns}, {set: {E: 0}}]
      - expect: {text: [UUUUUUUU]}

  - name: E rings before each edge
    checks: "Project-defined: the first crossing is the edge"
    steps:
      - init: {bus: 4}
      - set: {RS: 1, DB: 0x55}
      - repeat:
          times: 16
          steps:
            - [{wait: 40003ns}, {set: {E: 1}}, {wait: 9ns}, {set: {E: 0}}, {wait: 39ns}, {set: {E: 1}}]
            - [{wait: 200ns}, {set: {E: 0}}, {wait: 9ns}, {set: {E: 1}}, {wait: 39ns}, {set: {E: 0}}]
      - expect: {text: [UUUUUUUU]}

  - name: a runt between two clocks
    checks: "Project-defined: a pulse that no clock sees is too short, and is no strobe to the checker either"
    steps:
      - init: {bus: 4}
      - [{set: {E: 1}}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: e-pulse-width}
      - data: Hi
      - expect: {text: [Hi]}

  - name: a runt that a clock sees
    checks: "Project-defined: a pulse that a clock sees is a strobe to the checker too"
    steps:
      - init: {bus: 4}
      - [{set: {E: 1}}, {wait: 21ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: e-pulse-width}
      - data: H
      - expect: {violation: [nibble-mismatch, write-while-busy]}

  - name: a gap that no clock sees
    checks: "Project-defined: the core needs one clock between two strobes, and a shorter gap earns a hint"
    steps:
      - init: {bus: 8}
      - [{set: {RS: 1, DB: 0x41}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - [{set: {E: 0}}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}]
      - expect: {text: [A], hints: [short-gap]}

  - name: a ring outlasts the data
    checks: "Project-defined: the hold time counts from the end of a ring"
    steps:
      - [{wait: 15ms}, {set: {DB: 0x38}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]  # a clock falls here
      - [{set: {E: 0}}, {wait: 10ns}, {set: {DB: 0x85}}, {wait: 6ns}]
      - [{set: {E: 1}}, {wait: 9ns}, {set: {E: 0}}, {wait: 40us}]
      - expect: {violation: data-hold}
      - status: {address: 0x05}

# The choices that the project makes for bits on MOSI and MISO.
format: 1
chip: bc7278
tests:
  - name: the 16th rise
    checks: "Project-defined: a command takes effect on its 16th rise of CLK"
    steps:
      - bits: "0001 1011  0000 011"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 1}}]
      - expect: {text: ""}
      - set: {CLK: 1}
      - expect: {text: "7"}

  - name: MOSI changes late in the low half
    checks: "Hint: mosi-late is given when a change of MOSI comes too late to change the average"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 9us}, {set: {MOSI: 1}}, {wait: 1us}, {set: {CLK: 1}}]
      - [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 9us}, {set: {MOSI: 0}}, {wait: 1us}, {set: {CLK: 1}}]
      - expect: {text: "1", hints: [mosi-late]}

  - name: MOSI changes early in the low half
    checks: "Project-defined: a level that comes after the fall is taken if it covers most of the low phase"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 3us}, {set: {MOSI: 1}}, {wait: 7us}, {set: {CLK: 1}}]
      - [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 3us}, {set: {MOSI: 0}}, {wait: 7us}, {set: {CLK: 1}}]
      - expect: {text: "2"}

  - name: CLK trails MOSI
    checks: "Project-defined: a change of MOSI a clock of the core before the rise is harmless"
    steps:
      - bits: "0001 1011  0000 00"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 1}}, {wait: 8us}, {set: {MOSI: 0}}, {wait: 30ns}, {set: {CLK: 1}}]
      - [{wait: 8us}, {set: {CLK: 0}}, {wait: 8us}, {set: {MOSI: 1}}, {wait: 30ns}, {set: {CLK: 1}}]
      - expect: {text: "2"}

  - name: CLK rings
    checks: "Project-defined: a ring of under 10 ns within 40 ns of an edge is no bit"
    steps:
      - bits: "0001 1011  0000"
      - set: {MOSI: 1}
      - repeat:
          times: 4
          steps:
            - [{wait: 8007ns}, {set: {CLK: 0}}, {wait: 30ns}, {set: {CLK: 1}}, {wait: 9ns}, {set: {CLK: 0}}]
            - [{wait: 8007ns}, {set: {CLK: 1}}, {wait: 30ns}, {set: {CLK: 0}}, {wait: 9ns}, {set: {CLK: 1}}]
      - wait: 30ms
      - expect: {text: "F"}

  - name: CLK low from power-on
    checks: "Project-defined: every rise counts as a bit, and MISO gives 1 until a map has been latched"
    steps:
      - set: {CLK: 0, S: 0xFFFF}
      - wait: 26ms
      - set: {CLK: 1}
      - wait: 5us
      - repeat: {times: 15, steps: [{bits: "0"}, {expect: {pins: {MISO: 1}}}]}
      - expect: {text: "8."}
      - keys: 0x0000

  - name: first fall before the map changes
    checks: "Project-defined: the first fall of a command latches the map for all 16 bits"
    steps:
      - press: [S15, S14, S0]
      - wait: 16.244ms   # the fall is 1 us before tick 65
      - keys: []
      - keys: [S15, S14, S0]

  - name: first fall after the map changes
    checks: "Project-defined: the map is latched no earlier than the first fall of a command"
    steps:
      - press: [S15, S14, S0]
      - wait: 16.246ms   # the fall is 1 us after tick 65
      - keys: [S15, S14, S0]

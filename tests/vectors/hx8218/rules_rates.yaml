# The rules on the rate of DCLK and the length of VSYNC, each just broken and just kept.
format: 1
chip: hx8218
tests:
  - name: a DCLK period of 32 ns
    checks: "Rule, HX8218-A features: DCLK runs at 30 MHz at most, so a period lasts at least 33 ns"
    steps:
      - clocks: 2
      - &rise [set: {DCLK: 0}, wait: 1us, set: {DCLK: 1}]
      - [wait: 16ns, set: {DCLK: 0}, wait: 16ns, set: {DCLK: 1}, wait: 1us]
      - expect: {violation: clock-rate}

  - name: a DCLK period of 33 ns
    checks: "Rule, HX8218-A features: DCLK runs at 30 MHz at most, so a period lasts at least 33 ns"
    steps:
      - clocks: 2
      - *rise
      - [wait: 16ns, set: {DCLK: 0}, wait: 17ns, set: {DCLK: 1}, wait: 1us]

  - name: CCIR601 at 36 MHz
    checks: "Rule, HX8218-A features: DCLK runs at 30 MHz at most, even if the gate driver could follow"
    config: {input: ccir601}
    steps:
      - video: {clock: 36MHz, to_line: 22}
      - expect: {violation: clock-rate}

  - name: CCIR601 at 30 MHz
    checks: "Rule, HX8218-A features: DCLK may run at 30 MHz"
    config: {input: ccir601}
    steps:
      - video: {clock: 30MHz, to_line: 22}

  - name: VSYNC for 5 lines
    checks: "Rule, Section 7.2: VSYNC may last 5 lines, also where it starts in the middle of a line"
    steps:
      - video: {vertical: [4, 5, 13], half_lines: on, fields: 3}

  - name: VSYNC for 6 lines
    checks: "Rule, Section 7.2: in SYNC mode, VSYNC lasts at most 5 lines"
    steps:
      - video: {vertical: [4, 6, 12]}
      - expect: {violation: sync-too-long}

  - name: VSYNC for 12 lines
    checks: "Rule, Section 7.2: in SYNC mode, VSYNC lasts at most 5 lines, though the picture is still shown"
    steps:
      - video: {picture: bars, vertical: [4, 12, 6]}
      - expect: {violation: sync-too-long, picture: pictures/bars.png}

  - name: serial VSYNC for 5 lines
    checks: "Rule, Section 7.2: VSYNC may last 5 lines"
    config: {input: serial-rgb}
    steps:
      - video: {vertical: [4, 5, 13], to_line: 20}

  - name: serial VSYNC for 6 lines
    checks: "Rule, Section 7.2: in SYNC mode, VSYNC lasts at most 5 lines"
    config: {input: serial-rgb}
    steps:
      - video: {vertical: [4, 6, 12], to_line: 20}
      - expect: {violation: sync-too-long}

  - name: an active-high VSYNC for 5 lines
    checks: "Rule, Section 7.2: only the lines in which VSYNC is at its active level count"
    steps:
      - spi_write: {register: 2, value: 0x02}
      - video: {to_line: 1}  # puts VS_POL in use
      - video: {vsync: high, vertical: [4, 5, 13], from_line: 10, to_line: 20}
      - video: {vsync: high, vertical: [4, 5, 13], to_line: 20}

  - name: an active-high VSYNC for 6 lines
    checks: "Rule, Section 7.2: the limit of 5 lines holds for either polarity of VSYNC"
    steps:
      - spi_write: {register: 2, value: 0x02}
      - video: {to_line: 1}
      - video: {vsync: high, vertical: [4, 6, 12], from_line: 10, to_line: 20}
      - video: {vsync: high, vertical: [4, 6, 12], to_line: 20}
      - expect: {violation: sync-too-long}

  - name: a long VSYNC with ENB
    checks: "Rule, Section 7.2: a long VSYNC is excused if ENB goes high in its field, even in the first"
    steps:
      - video: {mode: de, vertical: [2, 6, 2], fields: 2, to_line: 20}

  - name: a long VSYNC in the field before the first ENB
    checks: "Rule, Section 7.2: ENB excuses only the VSYNC of its own field"
    steps:
      - video: {vertical: [4, 6, 12]}
      - video: {mode: de, to_line: 20}
      - expect: {violation: sync-too-long}

  - name: a long VSYNC in CCIR601
    checks: "Rule, Section 7.2: the limit on VSYNC is only for the RGB formats"
    config: {input: ccir601}
    steps:
      - video: {vertical: [4, 6, 12], to_line: 20}

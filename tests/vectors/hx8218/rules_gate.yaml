# The gate driver's table, each time missed by 1 ns and then met exactly.
# The clocks here take 30 ns, and one wait stretches the interval under test.
# Such clocks always break clock-rate, but no slower ones can make OEV too short.
format: 1
chip: hx8218
tests:
  - name: CKV high 2499 ns
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat:
          times: 17
          steps: &fast [{set: {DCLK: 0}}, {wait: 15ns}, {set: {DCLK: 1}}, {wait: 15ns}]
      - wait: 1779ns
      - repeat: {times: 24, steps: *fast}
      - wait: 1us
      - expect: {violation: [clock-rate, gate-timing]}

  - name: CKV high 2500 ns
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1780ns
      - repeat: {times: 24, steps: *fast}
      - wait: 1us
      - expect: {pins: {CKV: 0, POL: 1}, violation: clock-rate}

  - name: CKV low 2499 ns
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 3us
      - repeat: {times: 24, steps: *fast}
      - set: {HSYNC: 1}
      - repeat: {times: 10, steps: *fast}
      - wait: 1689ns
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1us
      - expect: {violation: [clock-rate, gate-timing]}

  - name: CKV low 2500 ns
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 3us
      - repeat: {times: 24, steps: *fast}
      - set: {HSYNC: 1}
      - repeat: {times: 10, steps: *fast}
      - wait: 1690ns
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1us
      - expect: {pins: {CKV: 1, POL: 0}, violation: clock-rate}

  - name: CKV period 4999 ns
    checks: "Rule, Section 8.8: the CPV period is at least 5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1780ns
      - repeat: {times: 24, steps: *fast}
      - set: {HSYNC: 1}
      - repeat: {times: 10, steps: *fast}
      - wait: 1689ns
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1us
      - expect: {violation: [clock-rate, gate-timing]}

  - name: CKV period 5000 ns
    checks: "Rule, Section 8.8: the CPV period is at least 5 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1780ns
      - repeat: {times: 24, steps: *fast}
      - set: {HSYNC: 1}
      - repeat: {times: 10, steps: *fast}
      - wait: 1690ns
      - set: {HSYNC: 0}
      - repeat: {times: 17, steps: *fast}
      - wait: 1us
      - expect: {pins: {CKV: 1, POL: 0}, violation: clock-rate}

  - name: OEV 999 ns
    checks: "Rule, Section 8.8: the OE pulse width is at least 1 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 5, steps: *fast}
      - wait: 39ns
      - repeat: {times: 32, steps: *fast}
      - wait: 3us
      - repeat: {times: 4, steps: *fast}
      - wait: 1us
      - expect: {violation: [clock-rate, gate-timing]}

  - name: OEV 1000 ns
    checks: "Rule, Section 8.8: the OE pulse width is at least 1 us"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - repeat: {times: 5, steps: *fast}
      - wait: 40ns
      - repeat: {times: 32, steps: *fast}
      - wait: 3us
      - repeat: {times: 4, steps: *fast}
      - wait: 1us
      - expect: {pins: {OEV: 0, POL: 1}, violation: clock-rate}

  - name: STV setup 399 ns
    checks: "Rule, Section 8.8: the gate driver's data setup time is at least 0.4 us"
    steps:
      - video: {to_line: 19}
      - set: {HSYNC: 0}
      - repeat: {times: 5, steps: *fast}
      - wait: 39ns
      - repeat: {times: 12, steps: *fast}
      - wait: 1us
      - expect: {violation: [clock-rate, gate-timing]}

  - name: STV setup 400 ns
    checks: "Rule, Section 8.8: the gate driver's data setup time is at least 0.4 us"
    steps:
      - video: {to_line: 19}
      - set: {HSYNC: 0}
      - repeat: {times: 5, steps: *fast}
      - wait: 40ns
      - repeat: {times: 12, steps: *fast}
      - wait: 1us
      - expect: {pins: {STV: 1, CKV: 1}, violation: clock-rate}

  - name: parallel at 10 MHz
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us, which 24 clocks of 100 ns are not"
    steps:
      - video: {clock: 10MHz, to_line: 2}
      - expect: {violation: gate-timing}

  - name: parallel at 9.5 MHz
    checks: "Rule, Section 8.8: the CPV pulse width is at least 2.5 us, which 24 clocks of 105 ns are"
    steps:
      - video: {picture: pictures/card.png, clock: 9.5MHz}
      - expect: {picture: pictures/card.png}

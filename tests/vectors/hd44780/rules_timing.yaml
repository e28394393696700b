# The AC characteristics, each missed by 1 ns and then met exactly. A violation that no step expects fails a test.
# The writes set DDRAM address 15H, and the status shows that they arrived.
format: 1
chip: hd44780
tests:
  - name: E cycle 399 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (2): the E cycle time is at least 400 ns"
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 250ns
      - set: {E: 0}
      - wait: 149ns
      - set: {E: 1}
      - wait: 250ns
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}
      - expect: {violation: e-cycle-time}

  - name: E cycle 400 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (2): the E cycle time is at least 400 ns"
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 250ns
      - set: {E: 0}
      - wait: 150ns
      - set: {E: 1}
      - wait: 250ns
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}

  - name: E cycle 499 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the E cycle time is at least 500 ns"
    config: {variant: hd44780u}
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 250ns
      - set: {E: 0}
      - wait: 249ns
      - set: {E: 1}
      - wait: 250ns
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}
      - expect: {violation: e-cycle-time}

  - name: E cycle 500 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the E cycle time is at least 500 ns"
    config: {variant: hd44780u}
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 250ns
      - set: {E: 0}
      - wait: 250ns
      - set: {E: 1}
      - wait: 250ns
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}

  - name: E high 149 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the E pulse width is at least 150 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 149ns
      - set: {E: 0}
      - &arrived
        repeat: {times: 1, steps: [{wait: 50us}, {set: {DB: z}}, {status: {busy: 0, address: 0x15}}]}
      - expect: {violation: e-pulse-width}

  - name: E high 150 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the E pulse width is at least 150 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 150ns
      - set: {E: 0}
      - *arrived

  - name: E high 229 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the E pulse width is at least 230 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 229ns
      - set: {E: 0}
      - *arrived
      - expect: {violation: e-pulse-width}

  - name: E high 230 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the E pulse width is at least 230 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 230ns
      - set: {E: 0}
      - *arrived

  - name: E high 149 ns in a read
    checks: "Rule, AC CHARACTERISTICS (2): the E pulse width is at least 150 ns in a read too"
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 149ns
      - set: {E: 0}
      - expect: {violation: e-pulse-width}

  - name: RS setup 29 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the address setup time is at least 30 ns"
    steps:
      - set: {RS: 1}
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 29ns
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - *arrived
      - expect: {violation: address-setup}

  - name: RS setup 30 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the address setup time is at least 30 ns"
    steps:
      - set: {RS: 1}
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 30ns
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - *arrived

  - name: RW setup 29 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (2): the address setup time is at least 30 ns"
    steps:
      - wait: 1us
      - set: {RW: 1}
      - wait: 29ns
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}
      - expect: {violation: address-setup}

  - name: RW setup 30 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (2): the address setup time is at least 30 ns"
    steps:
      - wait: 1us
      - set: {RW: 1}
      - wait: 30ns
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}

  - name: RS setup 39 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address setup time is at least 40 ns"
    config: {variant: hd44780u}
    steps:
      - set: {RS: 1}
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 39ns
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - *arrived
      - expect: {violation: address-setup}

  - name: RS setup 40 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address setup time is at least 40 ns"
    config: {variant: hd44780u}
    steps:
      - set: {RS: 1}
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 40ns
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - *arrived

  - name: RW setup 39 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address setup time is at least 40 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 1us
      - set: {RW: 1}
      - wait: 39ns
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}
      - expect: {violation: address-setup}

  - name: RW setup 40 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address setup time is at least 40 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 1us
      - set: {RW: 1}
      - wait: 40ns
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}

  - name: RS changes as E rises
    checks: "Rule, AC CHARACTERISTICS (1): RS must be set up before E rises, so one port write cannot do both"
    steps:
      - set: {RS: 1}
      - wait: 15ms
      - set: {RS: 0, DB: 0x95, E: 1}
      - wait: 1us
      - set: {E: 0}
      - *arrived
      - expect: {violation: address-setup}

  - name: RS changes while E is high
    checks: "Rule, AC CHARACTERISTICS (1): RS must be steady while E is high"
    steps:
      - wait: 15ms
      - set: {RS: 1, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {RS: 0}
      - wait: 1us
      - set: {E: 0}
      - *arrived
      - expect: {violation: address-setup}

  - name: RS hold 9 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the address hold time is at least 10 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 9ns
      - set: {RS: 1}
      - *arrived
      - expect: {violation: address-hold}

  - name: RS hold 10 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the address hold time is at least 10 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 10ns
      - set: {RS: 1}
      - *arrived

  - name: RW hold 9 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address hold time is at least 10 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 9ns
      - set: {RW: 1}
      - *arrived
      - expect: {violation: address-hold}

  - name: RW hold 10 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the address hold time is at least 10 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 10ns
      - set: {RW: 1}
      - *arrived

  - name: data setup 39 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the data setup time is at least 40 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x6A}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {DB: 0x95}
      - wait: 39ns
      - set: {E: 0}
      - *arrived
      - expect: {violation: data-setup}

  - name: data setup 40 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the data setup time is at least 40 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x6A}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {DB: 0x95}
      - wait: 40ns
      - set: {E: 0}
      - *arrived

  - name: data setup 79 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the data setup time is at least 80 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x6A}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {DB: 0x95}
      - wait: 79ns
      - set: {E: 0}
      - *arrived
      - expect: {violation: data-setup}

  - name: data setup 80 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the data setup time is at least 80 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x6A}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {DB: 0x95}
      - wait: 80ns
      - set: {E: 0}
      - *arrived

  - name: data hold 9 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the data hold time is at least 10 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 9ns
      - set: {DB: 0x6A}
      - *arrived
      - expect: {violation: data-hold}

  - name: data hold 10 ns, splc780d1
    checks: "Rule, AC CHARACTERISTICS (1): the data hold time is at least 10 ns"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 10ns
      - set: {DB: 0x6A}
      - *arrived

  - name: data hold 9 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the data hold time is at least 10 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 9ns
      - set: {DB: z}
      - *arrived
      - expect: {violation: data-hold}

  - name: data hold 10 ns, hd44780u
    checks: "Rule, HD44780U Bus Timing Characteristics: the data hold time is at least 10 ns"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x95}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 10ns
      - set: {DB: z}
      - *arrived

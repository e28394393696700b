# The exact length of the internal reset, and the state that the datasheets leave open.
format: 1
chip: hd44780
tests:
  - name: busy for 10 ms
    checks: "Project-defined: BF stays set for the whole 10 ms after power-on, beside address 0"
    steps:
      - status: {busy: 1, address: 0}
      - wait: 9.99ms
      - status: {busy: 1, address: 0}
      - wait: 10us
      - status: {busy: 0, address: 0}

  - name: ready on tick 2700
    checks: "Project-defined: at power-on BF falls on tick 2,700"
    config: {fosc: 250kHz}
    steps: &ready_on_tick_2700
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 10798.9us
      - expect: {pins: {DB: 0x80}}
      - wait: 200ns
      - expect: {pins: {DB: 0x00}}

  - name: ready on tick 2700, hd44780u
    checks: "Project-defined: at power-on BF falls on tick 2,700"
    config: {fosc: 250kHz, variant: hd44780u}
    steps: *ready_on_tick_2700

  - name: the slowest oscillator
    checks: "Project-defined: fosc may be as low as 10 kHz, where the reset takes 270 ms"
    config: {fosc: 10kHz}
    steps:
      - wait: 269.9ms
      - status: {busy: 1}
      - wait: 100us
      - status: {busy: 0}

  - name: pins start low
    checks: "Project-defined: COM, SEG, M, CL1, CL2 and D are 0 at power-on, and DB is not driven"
    steps:
      - wait: 1us
      - expect: {pins: {COM: 0, SEG: 0, M: 0, CL1: 0, CL2: 0, D: 0, DB: z}}

  - name: CGRAM holds zeros
    checks: "Project-defined: CGRAM is all 0 at power-on"
    steps:
      - wait: 15ms
      - command: 0x40
      - repeat: {times: 64, steps: [{read: 0x00}]}

  - name: data register is zero
    checks: "Project-defined: at power-on AC and the data register are 0, and DDRAM is selected"
    steps:
      - wait: 15ms
      - read: [0x00, 0x20]
      - status: {address: 2}

  - name: a write during the reset is lost
    checks: "Rule, HD44780U Reset Function: no instruction is taken while BF is set"
    steps:
      - wait: 5ms
      - command: 0x28
      - expect: {violation: write-while-busy}
      - host: {bus: 8}
      - wait: 10ms
      - command: 0xA8
      - status: {busy: 0, address: 0x28}

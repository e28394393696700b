# The state that the internal reset leaves, and initialising by instruction.
format: 1
chip: hd44780
tests:
  - name: busy for 10 ms
    checks: "Datasheet: BF stays set for 10 ms after power-on"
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

  - name: DDRAM holds blanks
    checks: "Datasheet: the reset clears the display, so all 80 cells hold 20H"
    steps:
      - wait: 15ms
      - command: 0x80
      - repeat: {times: 80, steps: [{read: 0x20}]}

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

  - name: 8 bits, incrementing, one line
    checks: "Datasheet: the reset sets DL=1, I/D=1 and N=0"
    steps:
      - wait: 15ms
      - command: 0xA7
      - data: "x"
      - status: {busy: 0, address: 0x28}

  - name: display off
    checks: "Datasheet: the reset sets D=0 and S=0"
    steps:
      - wait: 15ms
      - data: "Hello"
      - expect: {dots: []}
      - command: 0x0C
      - expect: {text: ["Hello", ""]}

  - name: a write during the reset is lost
    checks: "Datasheet: no instruction is taken while BF is set"
    steps:
      - wait: 5ms
      - command: 0x28
      - expect: {violation: write-while-busy}
      - host: {bus: 8}
      - wait: 10ms
      - command: 0xA8
      - status: {busy: 0, address: 0x28}

  - name: initialising by instruction, 8 bits
    checks: "Datasheet: the initialising sequence for the 8-bit interface"
    steps:
      - wait: 15ms
      - command: 0x30
      - wait: 4.1ms
      - command: 0x30
      - wait: 100us
      - command: [0x30, 0x38, 0x08, 0x01, 0x06, 0x0C]
      - data: "Hello,"
      - command: 0xC0
      - data: "world!"
      - expect: {text: ["Hello,", "world!"], hints: []}

  - name: initialising by instruction, 4 bits
    checks: "Datasheet: the initialising sequence for the 4-bit interface"
    steps:
      - wait: 15ms
      - nibble: 3
      - wait: 4.1ms
      - nibble: 3
      - wait: 100us
      - nibble: 3
      - wait: 38us
      - nibble: 2
      - wait: 38us
      - host: {bus: 4}
      - command: [0x28, 0x08, 0x01, 0x06, 0x0C]
      - data: "Hello,"
      - command: 0xC0
      - data: "world!"
      - expect: {text: ["Hello,", "world!"], hints: []}

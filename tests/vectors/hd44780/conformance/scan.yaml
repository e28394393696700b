# The commons and M. A tick is 4 us. Each test lets two frames pass before it measures, so that the new duty holds.
format: 1
chip: hd44780
config: {fosc: 250kHz}
tests:
  - name: duty 1 in 8
    checks: "LCD Driver Circuit: one line of 5x8 selects COM1-8 in turn for 400 ticks each, and M reverses once a frame"
    steps:
      - [wait: 15ms, command: 0x30, wait: 36ms]
      - expect: {pins: {"COM[16:9]": 0}}
      - measure:
          steps: [wait: 39ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 12799us, max: 12801us}
            - {from: CL1 falls, to: CL1 falls, min: 1599us, max: 1601us}
            - {from: M changes, to: M changes, min: 12799us, max: 12801us}
            - {from: COM1 rises, to: COM1 falls, min: 1599us, max: 1601us}
            - {from: COM1 rises, to: COM2 rises, min: 1599us, max: 1601us}
            - {from: COM2 rises, to: COM2 falls, min: 1599us, max: 1601us}
            - {from: COM2 rises, to: COM3 rises, min: 1599us, max: 1601us}
            - {from: COM3 rises, to: COM3 falls, min: 1599us, max: 1601us}
            - {from: COM3 rises, to: COM4 rises, min: 1599us, max: 1601us}
            - {from: COM4 rises, to: COM4 falls, min: 1599us, max: 1601us}
            - {from: COM4 rises, to: COM5 rises, min: 1599us, max: 1601us}
            - {from: COM5 rises, to: COM5 falls, min: 1599us, max: 1601us}
            - {from: COM5 rises, to: COM6 rises, min: 1599us, max: 1601us}
            - {from: COM6 rises, to: COM6 falls, min: 1599us, max: 1601us}
            - {from: COM6 rises, to: COM7 rises, min: 1599us, max: 1601us}
            - {from: COM7 rises, to: COM7 falls, min: 1599us, max: 1601us}
            - {from: COM7 rises, to: COM8 rises, min: 1599us, max: 1601us}
            - {from: COM8 rises, to: COM8 falls, min: 1599us, max: 1601us}
            - {from: COM8 rises, to: COM1 rises, min: 1599us, max: 1601us}
          counts: [{of: "COM[16:9] changes", max: 0}]

  - name: duty 1 in 11
    checks: "LCD Driver Circuit: one line of 5x10 selects COM1-11 in turn for 400 ticks each, and M reverses once a frame"
    steps:
      - [wait: 15ms, command: 0x34, wait: 36ms]
      - expect: {pins: {"COM[16:12]": 0}}
      - measure:
          steps: [wait: 53ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 17599us, max: 17601us}
            - {from: CL1 falls, to: CL1 falls, min: 1599us, max: 1601us}
            - {from: M changes, to: M changes, min: 17599us, max: 17601us}
            - {from: COM1 rises, to: COM1 falls, min: 1599us, max: 1601us}
            - {from: COM1 rises, to: COM2 rises, min: 1599us, max: 1601us}
            - {from: COM2 rises, to: COM2 falls, min: 1599us, max: 1601us}
            - {from: COM2 rises, to: COM3 rises, min: 1599us, max: 1601us}
            - {from: COM3 rises, to: COM3 falls, min: 1599us, max: 1601us}
            - {from: COM3 rises, to: COM4 rises, min: 1599us, max: 1601us}
            - {from: COM4 rises, to: COM4 falls, min: 1599us, max: 1601us}
            - {from: COM4 rises, to: COM5 rises, min: 1599us, max: 1601us}
            - {from: COM5 rises, to: COM5 falls, min: 1599us, max: 1601us}
            - {from: COM5 rises, to: COM6 rises, min: 1599us, max: 1601us}
            - {from: COM6 rises, to: COM6 falls, min: 1599us, max: 1601us}
            - {from: COM6 rises, to: COM7 rises, min: 1599us, max: 1601us}
            - {from: COM7 rises, to: COM7 falls, min: 1599us, max: 1601us}
            - {from: COM7 rises, to: COM8 rises, min: 1599us, max: 1601us}
            - {from: COM8 rises, to: COM8 falls, min: 1599us, max: 1601us}
            - {from: COM8 rises, to: COM9 rises, min: 1599us, max: 1601us}
            - {from: COM9 rises, to: COM9 falls, min: 1599us, max: 1601us}
            - {from: COM9 rises, to: COM10 rises, min: 1599us, max: 1601us}
            - {from: COM10 rises, to: COM10 falls, min: 1599us, max: 1601us}
            - {from: COM10 rises, to: COM11 rises, min: 1599us, max: 1601us}
            - {from: COM11 rises, to: COM11 falls, min: 1599us, max: 1601us}
            - {from: COM11 rises, to: COM1 rises, min: 1599us, max: 1601us}
          counts: [{of: "COM[16:12] changes", max: 0}]

  - name: duty 1 in 16
    checks: "FUNCTIONS & FEATURES: two lines select COM1-16 in turn for 200 ticks each, and M reverses once a frame"
    steps:
      - [wait: 15ms, command: 0x38, wait: 36ms]
      - measure:
          steps: [wait: 39ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 12799us, max: 12801us}
            - {from: CL1 falls, to: CL1 falls, min: 799us, max: 801us}
            - {from: M changes, to: M changes, min: 12799us, max: 12801us}
            - {from: COM1 rises, to: COM1 falls, min: 799us, max: 801us}
            - {from: COM1 rises, to: COM2 rises, min: 799us, max: 801us}
            - {from: COM2 rises, to: COM2 falls, min: 799us, max: 801us}
            - {from: COM2 rises, to: COM3 rises, min: 799us, max: 801us}
            - {from: COM3 rises, to: COM3 falls, min: 799us, max: 801us}
            - {from: COM3 rises, to: COM4 rises, min: 799us, max: 801us}
            - {from: COM4 rises, to: COM4 falls, min: 799us, max: 801us}
            - {from: COM4 rises, to: COM5 rises, min: 799us, max: 801us}
            - {from: COM5 rises, to: COM5 falls, min: 799us, max: 801us}
            - {from: COM5 rises, to: COM6 rises, min: 799us, max: 801us}
            - {from: COM6 rises, to: COM6 falls, min: 799us, max: 801us}
            - {from: COM6 rises, to: COM7 rises, min: 799us, max: 801us}
            - {from: COM7 rises, to: COM7 falls, min: 799us, max: 801us}
            - {from: COM7 rises, to: COM8 rises, min: 799us, max: 801us}
            - {from: COM8 rises, to: COM8 falls, min: 799us, max: 801us}
            - {from: COM8 rises, to: COM9 rises, min: 799us, max: 801us}
            - {from: COM9 rises, to: COM9 falls, min: 799us, max: 801us}
            - {from: COM9 rises, to: COM10 rises, min: 799us, max: 801us}
            - {from: COM10 rises, to: COM10 falls, min: 799us, max: 801us}
            - {from: COM10 rises, to: COM11 rises, min: 799us, max: 801us}
            - {from: COM11 rises, to: COM11 falls, min: 799us, max: 801us}
            - {from: COM11 rises, to: COM12 rises, min: 799us, max: 801us}
            - {from: COM12 rises, to: COM12 falls, min: 799us, max: 801us}
            - {from: COM12 rises, to: COM13 rises, min: 799us, max: 801us}
            - {from: COM13 rises, to: COM13 falls, min: 799us, max: 801us}
            - {from: COM13 rises, to: COM14 rises, min: 799us, max: 801us}
            - {from: COM14 rises, to: COM14 falls, min: 799us, max: 801us}
            - {from: COM14 rises, to: COM15 rises, min: 799us, max: 801us}
            - {from: COM15 rises, to: COM15 falls, min: 799us, max: 801us}
            - {from: COM15 rises, to: COM16 rises, min: 799us, max: 801us}
            - {from: COM16 rises, to: COM16 falls, min: 799us, max: 801us}
            - {from: COM16 rises, to: COM1 rises, min: 799us, max: 801us}

  - name: N overrides F
    checks: "HD44780U Instruction Description: with N=1 the duty is 1/16 whatever F is"
    steps:
      - [wait: 15ms, command: 0x3C, wait: 36ms]
      - measure:
          steps: [wait: 26ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 12799us, max: 12801us}
            - {from: COM16 rises, to: COM16 falls, min: 799us, max: 801us}

  - name: M on hd44780u, duty 1 in 8
    checks: "LCD Driver Circuit: the HD44780U has the same frame, and spends half of each row at each polarity"
    config: {variant: hd44780u}
    steps:
      - [wait: 15ms, command: 0x30, wait: 36ms]
      - measure:
          steps: [wait: 36ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 12799us, max: 12801us}
            - {from: M changes, to: M changes, min: 799us, max: 801us}

  - name: M on hd44780u, duty 1 in 11
    checks: "LCD Driver Circuit: the HD44780U has the same frame, and spends half of each row at each polarity"
    config: {variant: hd44780u}
    steps:
      - [wait: 15ms, command: 0x34, wait: 36ms]
      - measure:
          steps: [wait: 36ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 17599us, max: 17601us}
            - {from: M changes, to: M changes, min: 799us, max: 801us}

  - name: M on hd44780u, duty 1 in 16
    checks: "LCD Driver Circuit: the HD44780U has the same frame, and spends half of each row at each polarity"
    config: {variant: hd44780u}
    steps:
      - [wait: 15ms, command: 0x38, wait: 36ms]
      - measure:
          steps: [wait: 36ms]
          times:
            - {from: COM1 rises, to: COM1 rises, min: 12799us, max: 12801us}
            - {from: M changes, to: M changes, min: 399us, max: 401us}

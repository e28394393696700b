# How lit segments read as text, and the time that a look at the screen takes.
format: 1
chip: bc7278
tests:
  - name: letters and signs
    checks: "Bench: the text knows cGHhJLnoPrtUuy, -, _, = and the degree sign"
    steps:
      - command: [0x00, 0xA7, 0x01, 0xC2, 0x02, 0x89, 0x03, 0x8B]
      - expect: {text: "cGHh"}
      - command: [0x00, 0xE1, 0x01, 0xC7, 0x02, 0xAB, 0x03, 0xA3]
      - expect: {text: "JLno"}
      - command: [0x00, 0x8C, 0x01, 0xAF, 0x02, 0x87, 0x03, 0xC1]
      - expect: {text: "PrtU"}
      - command: [0x00, 0xE3, 0x01, 0x91, 0x02, 0xBF, 0x03, 0xF7]
      - expect: {text: "uy-_"}
      - command: [0x1D, 0xFF]
      - command: [0x00, 0xB7, 0x01, 0x9C]
      - expect: {text: "=°"}

  - name: unknown shapes
    checks: "Bench: any other shape is the replacement character, and a lit point follows its digit"
    steps:
      - command: [0x00, 0xB6, 0x01, 0x36, 0x02, 0x7F, 0x03, 0xF9]
      - expect: {text: "��. .1", segments: [0x49, 0xC9, 0x80, 0x06]}

  - name: 57 ticks
    checks: "Bench: a screen expectation lets 14.25 ms pass"
    steps:
      - wait: 1us
      - expect: {text: "", segments: []}
      - expect: {pins: {DIG: 0b1111, SEG_OE: 0x20}}   # step 1
      - wait: 248us
      - expect: {pins: {DIG: 0b1111, SEG_OE: 0x20}}
      - wait: 2us
      - expect: {pins: {DIG: 0b1111, SEG_OE: 0x40}}

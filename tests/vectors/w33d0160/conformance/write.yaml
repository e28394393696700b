# Writing the 168 bits, and what returns the write address to 0.
format: 1
chip: w33d0160
tests:
  - name: a part of the memory
    checks: "Section 1.2.2: each clock stores a bit and steps the address, however long the host pauses"
    steps:
      - wait: 2500ms
      - read_bits: "1"
      - bits: "1011"
      - expect: {segments: [0x0D], within: 100ms}
      - wait: 3s
      - bits: "0001 01"
      - expect: {segments: [0x8D, 0x02], within: 100ms}

  - name: taken on the rise
    checks: "Section 1.2: WDATA is taken as WCLK rises, and at no other time"
    steps:
      - wait: 2500ms
      - [set: {WCLK: 0}, wait: 1us, set: {WDATA: 1}]
      - expect: {segments: []}
      - [set: {WCLK: 1}, wait: 1us, set: {WDATA: 0}]
      - expect: {segments: [0x01], within: 100ms}
      - [set: {WDATA: 1}, wait: 1us, set: {WCLK: 0}, wait: 1us, set: {WDATA: 0}, wait: 1us]
      - [set: {WCLK: 1}, wait: 1us, set: {WDATA: 1}, wait: 1us]
      - bits: "1"
      - expect: {segments: [0x05], within: 100ms}

  - name: a read resets the address
    checks: "Section 1.2.1: the first write after a read goes to address 0, and the other bits stay"
    steps:
      - wait: 2500ms
      - bits: "11111111 1111"
      - read_bits: "1"
      - bits: "0010"
      - expect: {segments: [0xF4, 0x0F], within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - bits: "1"
      - expect: {segments: [0xF5, 0x0F], within: 100ms}

  - name: a dummy read at the end of the memory
    checks: "Section 1.2.2: one dummy read returns the write address to 0 from wherever it stands"
    steps:
      - wait: 2500ms
      - repeat: {times: 167, steps: [bits: "0"]}
      - read_bits: "1"
      - bits: "11100000"
      - expect: {text: "7", within: 100ms}
      - write: {digits: "123"}
      - read_bits: "1"
      - bits: "01100110"
      - expect: {text: "423", within: 100ms}

  - name: MS active high
    checks: "Section 1.3: the rise of MS returns the write address to 0, and its fall does not"
    steps:
      - set: {MS: 1}
      - wait: 2500ms
      - bits: "1111"
      - [set: {MS: 0}, wait: 1us]
      - bits: "0011"
      - [set: {MS: 1}, wait: 1us]
      - bits: "01"
      - expect: {segments: [0xCE], within: 100ms}
      - write: {digits: "123"}
      - [set: {MS: 0}, wait: 1us, set: {MS: 1}, wait: 1us]
      - bits: "01100110"
      - expect: {text: "423", within: 100ms}

  - name: MS active low
    checks: "Table 1: with the other mask option, it is the fall of MS that returns the write address to 0"
    config: {ms_active: low}
    steps:
      - set: {MS: 0}
      - wait: 2500ms
      - bits: "1111"
      - [set: {MS: 1}, wait: 1us]
      - bits: "0011"
      - [set: {MS: 0}, wait: 1us]
      - bits: "01"
      - expect: {segments: [0xCE], within: 100ms}
      - write: {digits: "123"}
      - [set: {MS: 1}, wait: 1us, set: {MS: 0}, wait: 1us]
      - bits: "01100110"
      - expect: {text: "423", within: 100ms}

  - name: written with the keys held
    checks: "Section 1: only WCLK and WDATA change the dots"
    steps:
      - wait: 2500ms
      - write: {digits: "01234"}
      - tap: [MODE, SET]
      - expect: {text: "01234", within: 100ms}
      - [press: [MODE, SET], wait: 40ms]
      - write: {digits: "56789"}
      - expect: {text: "56789", within: 100ms}

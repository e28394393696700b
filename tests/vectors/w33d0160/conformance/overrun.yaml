# More than 168 bits. The datasheet has two accounts, and the setting overrun says which the chip follows.
format: 1
chip: w33d0160
tests:
  - name: the last 168 are kept
    checks: "Section 1.1.1: each bit past the 168th pushes the oldest one out"
    config: {overrun: shift}
    steps:
      - wait: 2500ms
      - write: {digits: [0x02, 0x81, 0x10], hide_clock: 1}
      - bits: "0"
      - expect: {text: "", within: 100ms}  # bit 161 has moved to 160
      - bits: "0"
      - expect: {segments: [0x40, 0x20, 0x04, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80], within: 100ms}
      - bits: "000000"
      - expect: {segments: [0x81, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x02], within: 100ms}

  - name: the last bit is at 167
    checks: "Section 1: the bit that came last has address 167"
    config: {overrun: shift}
    steps:
      - wait: 2500ms
      - write: {digits: "123"}
      - bits: "1000000"
      - expect: {segments: [0xB6, 0x9E], within: 100ms}
      - bits: "0"
      - expect: {text: "", within: 100ms}  # the 1 has reached bit 160
      - bits: "0"
      - expect: {segments: [0xAD, 0x27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80], within: 100ms}

  - name: a long overrun
    checks: "Section 1: however many bits come, the last 168 remain, until a read resets the address"
    config: {overrun: shift}
    steps:
      - wait: 2500ms
      - repeat: {times: 401, steps: [bits: "1"]}
      - bits: "01100000 11011010 11110010"
      - repeat: {times: 17, steps: [bits: "00000010"]}
      - bits: "00000000"
      - expect: {text: "123-----------------", within: 100ms}
      - read_bits: "1"
      - bits: "11100000"
      - expect: {text: "723-----------------", within: 100ms}

  - name: the address wraps
    checks: "Section 1.3: address 0 follows 167, so the 169th bit goes to the first dot"
    config: {overrun: wrap}
    steps:
      - wait: 2500ms
      - write: {digits: "123"}
      - bits: "11100000"
      - expect: {text: "723", within: 100ms}
      - repeat: {times: 19, steps: [bits: "00000010"]}
      - bits: "00000000 01100110"
      - expect: {text: "4-------------------", within: 100ms}

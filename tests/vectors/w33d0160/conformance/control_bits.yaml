# Bits 160 to 167. The tests of table 1 in modes.yaml cover bit 161.
format: 1
chip: w33d0160
tests:
  - name: bit 160
    checks: "Section 1.1.1: a 1 in bit 160 darkens all 160 dots, and a 0 lights them"
    steps:
      - wait: 2500ms
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.", within: 100ms}
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.", blank: 1}
      - expect: {text: "", within: 100ms}
      - write: {digits: "12.5"}
      - expect: {text: "12.5", within: 100ms}

  - name: bit 160 keeps the dots
    checks: "Section 1.1.1: bit 160 leaves the stored dots as they are"
    config: {overrun: shift}
    steps:
      - wait: 2500ms
      - write: {digits: [0, 0x5B, 0xCF], blank: 1}
      - expect: {text: "", within: 100ms}
      - bits: "00000000"  # clears bit 160 without writing the dots again
      - expect: {segments: [0x5B, 0xCF, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x01], within: 100ms}

  - name: bit 160 and the clock
    checks: "Section 1.1.1: bit 160 darkens the dots of the host, and not the clock"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", blank: 1}
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", blank: 1, hide_clock: 1}
      - expect: {text: "", within: 100ms}

  - name: reserved bits
    checks: "Section 1.1.1: bits 162 to 167 have no function"
    steps:
      - wait: 2500ms
      - repeat: {times: 20, steps: [bits: "00000010"]}
      - bits: "00111111"
      - expect: {text: "--------------------", within: 100ms}
      - set: {MS: 0}
      - expect: {text: "-- 1- 1---00-00-04- .", within: 5s}
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 4, leap: 0}

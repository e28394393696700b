# The timing rules, at the limit and 1 ns past it. `bits` and `command` end 5 us after their last rise.
format: 1
chip: bc7278
tests:
  - name: period at the limit
    checks: "Rule, 2. Timing: the clock must not be above 64 kHz, which is 15,625 ns from fall to fall"
    steps:
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 7812ns}, {set: {CLK: 1}}, {wait: 7813ns}]
      - &zero [{set: {CLK: 0, MOSI: 0}}, {wait: 10us}, {set: {CLK: 1}}, {wait: 5us}]
      - bits: "01 1011  0000 0111"
      - expect: {text: "7"}

  - name: period too short in the address
    checks: "Rule, 2. Timing: the clock must not be above 64 kHz, which is 15,625 ns from fall to fall"
    steps:
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 7812ns}, {set: {CLK: 1}}, {wait: 7812ns}]
      - *zero
      - expect: {violation: clock-rate}
      - bits: "01 1011  0000 0111"
      - expect: {text: "7"}

  - name: period too short in the data
    checks: "Rule, 2. Timing: the clock must not be above 64 kHz, which is 15,625 ns from fall to fall"
    steps:
      - bits: "0001 1011  0000 01"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 7812ns}, {set: {CLK: 1}}, {wait: 7812ns}]
      - *zero
      - expect: {violation: clock-rate, text: "4"}

  - name: T1 at the limit
    checks: "Rule, 2. Timing: T1, from the address byte to the data byte, is at least half a period: 7,812 ns"
    steps:
      - bits: "0001 1011"
      - wait: 2812ns   # 7,812 ns after the rise
      - *zero
      - bits: "000 0111"
      - expect: {text: "7"}

  - name: T1 too short
    checks: "Rule, 2. Timing: T1, from the address byte to the data byte, is at least half a period: 7,812 ns"
    steps:
      - bits: "0001 1011"
      - wait: 2811ns   # 7,811 ns after the rise
      - *zero
      - expect: {violation: t1-too-short}
      - bits: "000 0111"
      - expect: {text: "7"}

  - name: T2 at the limit
    checks: "Rule, 2. Timing: T2, from one command to the next, is at least half a period: 7,812 ns"
    steps:
      - command: [0x1B, 0x01]
      - wait: 2812ns   # 7,812 ns after the rise
      - *zero
      - bits: "001 1011  0001 0010"
      - expect: {text: "12"}

  - name: T2 too short
    checks: "Rule, 2. Timing: T2, from one command to the next, is at least half a period: 7,812 ns"
    steps:
      - command: [0x1B, 0x01]
      - wait: 2811ns   # 7,811 ns after the rise
      - *zero
      - expect: {violation: t2-too-short}
      - bits: "001 1011  0001 0010"
      - expect: {text: "12"}

  - name: a short period between bytes
    checks: "Rule, 2. Timing: clock-rate holds within a byte; between bytes only T1 and T2 do"
    steps:
      - bits: "0000 000"
      - &short_zero [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}, {wait: 2us}, {set: {CLK: 1}}, {wait: 7812ns}]
      - *zero
      - bits: "000 000"
      - *short_zero
      - *zero
      - bits: "001 1011  0001 0010"
      - expect: {text: "8.2"}

  - name: a short high within a byte
    checks: "Rule, 2. Timing: T1 and T2 do not apply within a byte, nor before the first command"
    steps:
      - wait: 1us
      - repeat: {times: 7, steps: [{set: {CLK: 0}}, {wait: 14us}, {set: {CLK: 1}}, {wait: 2us}]}
      - *zero
      - bits: "1111 1001"
      - expect: {text: "1"}

  - name: a host at 65 kHz
    checks: "Rule, 2. Timing: the clock must not be above 64 kHz, and T1 and T2 are half its period"
    steps:
      - host: {clock: 65kHz}
      - command: [0x1B, 0x01, 0x1B, 0x12, 0x1B, 0x23, 0x1B, 0x34]
      - expect: {violation: [clock-rate, t1-too-short, t2-too-short]}

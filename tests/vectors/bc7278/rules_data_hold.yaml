# The rule `data-hold`, at each limit and 1 ns past it. Each test but the last sends one bit, with one pulse on MOSI.
format: 1
chip: bc7278
tests:
  - name: over the fall, at the limit
    checks: "Rule, 2. Timing: a level must last half a period at 64 kHz, less 200 ns of skew, which is 7,612 ns"
    steps:
      - wait: 100us
      - [set: {MOSI: 1}, wait: 1us, set: {CLK: 0}, wait: 6612ns, set: {MOSI: 0}, wait: 3388ns, set: {CLK: 1}]
      - wait: 100us

  - name: over the fall, past the limit
    checks: "Rule, 2. Timing: a level must last half a period at 64 kHz, less 200 ns of skew, which is 7,612 ns"
    steps:
      - wait: 100us
      - [set: {MOSI: 1}, wait: 1us, set: {CLK: 0}, wait: 6611ns, set: {MOSI: 0}, wait: 3389ns, set: {CLK: 1}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: over the rise, at the limit
    checks: "Rule, 2. Timing: a level must last half a period at 64 kHz, less 200 ns of skew, which is 7,612 ns"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 4us, set: {MOSI: 1}, wait: 6us, set: {CLK: 1}, wait: 1612ns, set: {MOSI: 0}]
      - wait: 100us

  - name: over the rise, past the limit
    checks: "Rule, 2. Timing: a level must last half a period at 64 kHz, less 200 ns of skew, which is 7,612 ns"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 4us, set: {MOSI: 1}, wait: 6us, set: {CLK: 1}, wait: 1611ns, set: {MOSI: 0}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: a long low phase, at the limit
    checks: "Rule, 2. Timing: a level must last half of the low phase, if that is longer"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 20us, set: {MOSI: 1}, wait: 50us, set: {MOSI: 0}, wait: 30us, set: {CLK: 1}]
      - wait: 100us

  - name: a long low phase, past the limit
    checks: "Rule, 2. Timing: a level must last half of the low phase, if that is longer"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 20us, set: {MOSI: 1}, wait: 49999ns, set: {MOSI: 0}, wait: 30001ns, set: {CLK: 1}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: a short low phase, at the limit
    checks: "Rule, 2. Timing: a level need last only as long as a short low phase, less 200 ns of skew"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 1}, wait: 3800ns, set: {MOSI: 0}, wait: 100ns, set: {CLK: 1}]
      - wait: 100us

  - name: a short low phase, past the limit
    checks: "Rule, 2. Timing: a level need last only as long as a short low phase, less 200 ns of skew"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 1}, wait: 3799ns, set: {MOSI: 0}, wait: 101ns, set: {CLK: 1}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: an eighth at the start, at the limit
    checks: "Rule, 2. Timing: a short level counts only if it covers more than an eighth of the low phase"
    steps:
      - wait: 100us
      - [set: {MOSI: 1}, wait: 1us, set: {CLK: 0}, wait: 1250ns, set: {MOSI: 0}, wait: 8750ns, set: {CLK: 1}]
      - wait: 100us

  - name: an eighth at the start, past the limit
    checks: "Rule, 2. Timing: a short level counts only if it covers more than an eighth of the low phase"
    steps:
      - wait: 100us
      - [set: {MOSI: 1}, wait: 1us, set: {CLK: 0}, wait: 1251ns, set: {MOSI: 0}, wait: 8749ns, set: {CLK: 1}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: an eighth in the middle, at the limit
    checks: "Rule, 2. Timing: a short level counts only if it covers more than an eighth of the low phase"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 4us, set: {MOSI: 1}, wait: 1250ns, set: {MOSI: 0}, wait: 4750ns, set: {CLK: 1}]
      - wait: 100us

  - name: an eighth in the middle, past the limit
    checks: "Rule, 2. Timing: a short level counts only if it covers more than an eighth of the low phase"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 4us, set: {MOSI: 1}, wait: 1251ns, set: {MOSI: 0}, wait: 4749ns, set: {CLK: 1}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: half at the end, at the limit
    checks: "Rule, 2. Timing: a short level that outlasts the rise counts only if it covers more than half of the low phase"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 5us, set: {MOSI: 1}, wait: 5us, set: {CLK: 1}, wait: 1us, set: {MOSI: 0}]
      - wait: 100us

  - name: half at the end, past the limit
    checks: "Rule, 2. Timing: a short level that outlasts the rise counts only if it covers more than half of the low phase"
    steps:
      - wait: 100us
      - [set: {CLK: 0}, wait: 4999ns, set: {MOSI: 1}, wait: 5001ns, set: {CLK: 1}, wait: 1us, set: {MOSI: 0}]
      - [wait: 100us, expect: {violation: data-hold}]

  - name: a command whose ones are too short
    checks: "Rule, 2. Timing: a bit that is on MOSI for only 4 us at 50 kHz is reported, and is lost"
    steps:
      - &zero [wait: 1us, set: {CLK: 0}, wait: 10us, set: {CLK: 1}, wait: 9us]
      - [*zero, *zero]
      - &one [set: {MOSI: 1}, wait: 1us, set: {CLK: 0}, wait: 3us, set: {MOSI: 0}, wait: 7us, set: {CLK: 1}, wait: 9us]
      - [*one, *zero, *one, *one]
      - [*zero, *zero, *zero, *zero, *zero, *one, *zero, *one]
      - expect: {violation: data-hold, text: "8."}   # 1BH 05H was taken as 00H 00H

# Hosts that the rule `data-hold` must spare. Each writes AAH to digit 0, so MOSI changes for every bit.
format: 1
chip: bc7278
tests:
  - name: mode 3 at 64 kHz
    checks: "Rule, 2. Timing: hardware SPI that changes MOSI as CLK falls is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {CLK: 0, MOSI: 1}, wait: 7812ns, set: {CLK: 1}, wait: 7813ns]
            - [set: {CLK: 0, MOSI: 0}, wait: 7812ns, set: {CLK: 1}, wait: 7813ns]
      - expect: {segments: [0x55]}

  - name: mode 2 at 64 kHz
    checks: "Rule, 2. Timing: hardware SPI that changes MOSI as CLK rises is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {MOSI: 1}, wait: 7813ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}]
            - [set: {MOSI: 0}, wait: 7813ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}]
      - expect: {segments: [0x55]}

  - name: mode 3 at 1 kHz
    checks: "Rule, 2. Timing: hardware SPI that changes MOSI as CLK falls is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {CLK: 0, MOSI: 1}, wait: 500us, set: {CLK: 1}, wait: 500us]
            - [set: {CLK: 0, MOSI: 0}, wait: 500us, set: {CLK: 1}, wait: 500us]
      - expect: {segments: [0x55]}

  - name: mode 2 at 1 kHz
    checks: "Rule, 2. Timing: hardware SPI that changes MOSI as CLK rises is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {MOSI: 1}, wait: 500us, set: {CLK: 0}, wait: 500us, set: {CLK: 1}]
            - [set: {MOSI: 0}, wait: 500us, set: {CLK: 0}, wait: 500us, set: {CLK: 1}]
      - expect: {segments: [0x55]}

  - name: just after the fall
    checks: "Rule, 2. Timing: a host that changes MOSI within 100 ns of an edge is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 1}, wait: 7712ns, set: {CLK: 1}, wait: 7813ns]
            - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 0}, wait: 7712ns, set: {CLK: 1}, wait: 7813ns]
      - expect: {segments: [0x55]}

  - name: just before the fall
    checks: "Rule, 2. Timing: a host that changes MOSI within 100 ns of an edge is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {MOSI: 1}, wait: 100ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}, wait: 7713ns]
            - [set: {MOSI: 0}, wait: 100ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}, wait: 7713ns]
      - expect: {segments: [0x55]}

  - name: just after the rise
    checks: "Rule, 2. Timing: a host that changes MOSI within 100 ns of an edge is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {MOSI: 1}, wait: 7713ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}, wait: 100ns]
            - [set: {MOSI: 0}, wait: 7713ns, set: {CLK: 0}, wait: 7812ns, set: {CLK: 1}, wait: 100ns]
      - expect: {segments: [0x55]}

  - name: just before the rise
    checks: "Rule, 2. Timing: a host that changes MOSI within 100 ns of an edge is spared"
    steps:
      - bits: "0000 0000"
      - set: {MOSI: 1}
      - repeat:
          times: 4
          steps:
            - [wait: 7813ns, set: {CLK: 0}, wait: 7712ns, set: {MOSI: 0}, wait: 100ns, set: {CLK: 1}]
            - [wait: 7813ns, set: {CLK: 0}, wait: 7712ns, set: {MOSI: 1}, wait: 100ns, set: {CLK: 1}]
      - expect: {segments: [0x55]}

  - name: valid only while CLK is low
    checks: "Rule, 2. Timing: a host that holds each bit from 100 ns after the fall until 100 ns before the rise is spared"
    steps:
      - bits: "0000 0000"
      - wait: 5us
      - repeat:
          times: 4
          steps:
            - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 1}, wait: 7612ns, set: {MOSI: 0}, wait: 100ns, set: {CLK: 1}, wait: 7813ns]
            - [set: {CLK: 0}, wait: 100ns, set: {MOSI: 0}, wait: 7612ns, set: {MOSI: 0}, wait: 100ns, set: {CLK: 1}, wait: 7813ns]
      - expect: {segments: [0x55]}

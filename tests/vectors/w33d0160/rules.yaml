# Each rule, at its limit and 1 ns past it.
format: 1
chip: w33d0160
tests:
  - name: WCLK period at the limit
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 75ns
      - set: {WCLK: 1}
      - wait: 75ns
      - set: {WCLK: 0}
      - wait: 75ns
      - set: {WCLK: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK period too short
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 75ns
      - set: {WCLK: 1}
      - wait: 75ns
      - set: {WCLK: 0}
      - wait: 74ns
      - set: {WCLK: 1}
      - wait: 1us
      - expect: {violation: clock-period}

  - name: RCLK period at the limit
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    steps:
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 75ns
      - set: {RCLK: 1}
      - wait: 75ns
      - set: {RCLK: 0}
      - wait: 75ns
      - set: {RCLK: 1}
      - wait: 1us
      - read_bits: "000000 10"

  - name: RCLK period too short
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    steps:
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 75ns
      - set: {RCLK: 1}
      - wait: 75ns
      - set: {RCLK: 0}
      - wait: 74ns
      - set: {RCLK: 1}
      - wait: 1us
      - expect: {violation: clock-period}

  - name: WCLK2 period at the limit
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 75ns
      - set: {WCLK2: 1}
      - wait: 75ns
      - set: {WCLK2: 0}
      - wait: 75ns
      - set: {WCLK2: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK2 period too short
    checks: "Rule, AC CHARACTERISTICS: the period of a clock is at least 150 ns"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 75ns
      - set: {WCLK2: 1}
      - wait: 75ns
      - set: {WCLK2: 0}
      - wait: 74ns
      - set: {WCLK2: 1}
      - wait: 1us
      - expect: {violation: clock-period}

  - name: WCLK setup at the limit
    checks: "Rule, AC CHARACTERISTICS: WDATA is set up 50 ns before the write clock rises"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WDATA: 1}
      - wait: 50ns
      - set: {WCLK: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK setup too short
    checks: "Rule, AC CHARACTERISTICS: WDATA is set up 50 ns before the write clock rises"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WDATA: 1}
      - wait: 49ns
      - set: {WCLK: 1}
      - wait: 1us
      - expect: {violation: data-setup}

  - name: WCLK hold at the limit
    checks: "Rule, AC CHARACTERISTICS: WDATA is held 50 ns after the write clock rises"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WCLK: 1}
      - wait: 50ns
      - set: {WDATA: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK hold too short
    checks: "Rule, AC CHARACTERISTICS: WDATA is held 50 ns after the write clock rises"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WCLK: 1}
      - wait: 49ns
      - set: {WDATA: 1}
      - wait: 1us
      - expect: {violation: data-hold}

  - name: WCLK2 setup at the limit
    checks: "Rule, AC CHARACTERISTICS: WDATA is set up 50 ns before the write clock rises"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {WDATA: 1}
      - wait: 50ns
      - set: {WCLK2: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK2 setup too short
    checks: "Rule, AC CHARACTERISTICS: WDATA is set up 50 ns before the write clock rises"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {WDATA: 1}
      - wait: 49ns
      - set: {WCLK2: 1}
      - wait: 1us
      - expect: {violation: data-setup}

  - name: WCLK2 hold at the limit
    checks: "Rule, AC CHARACTERISTICS: WDATA is held 50 ns after the write clock rises"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {WCLK2: 1}
      - wait: 50ns
      - set: {WDATA: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: WCLK2 hold too short
    checks: "Rule, AC CHARACTERISTICS: WDATA is held 50 ns after the write clock rises"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {WCLK2: 1}
      - wait: 49ns
      - set: {WDATA: 1}
      - wait: 1us
      - expect: {violation: data-hold}

  - name: reset pulse at the limit
    checks: "Rule, AC CHARACTERISTICS: RST is low for 1 us"
    steps:
      - wait: 1us
      - set: {RST: 0}
      - wait: 1us
      - set: {RST: 1}
      - wait: 1us
      - read: {month: 1, day: 1}

  - name: reset pulse too short
    checks: "Rule, AC CHARACTERISTICS: RST is low for 1 us"
    steps:
      - wait: 1us
      - set: {RST: 0}
      - wait: 999ns
      - set: {RST: 1}
      - wait: 1us
      - expect: {violation: reset-width}

  - name: WCLK hands over to RCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WCLK: 1, RCLK: 0}
      - wait: 1us
      - set: {RCLK: 1}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}

  - name: WCLK overlaps RCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 1ns
      - set: {WCLK: 1}
      - wait: 1us
      - expect: {violation: both-clocks-low}

  - name: RCLK hands over to WCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    steps:
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 1us
      - set: {RCLK: 1, WCLK: 0}
      - wait: 1us
      - set: {WCLK: 1}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}

  - name: RCLK overlaps WCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    steps:
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1ns
      - set: {RCLK: 1}
      - wait: 1us
      - expect: {violation: both-clocks-low}

  - name: WCLK2 hands over to RCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {WCLK2: 1, RCLK: 0}
      - wait: 1us
      - set: {RCLK: 1}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}

  - name: WCLK2 overlaps RCLK
    checks: "Rule, Section 1.2: a clock that is not in use stays high"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK2: 0}
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 1ns
      - set: {WCLK2: 1}
      - wait: 1us
      - expect: {violation: both-clocks-low}

  - name: both write clocks low
    checks: "Rule, Section 1.2: both-clocks-low concerns RCLK and a write clock, not the two write clocks"
    config: {panel: 40}
    steps:
      - wait: 1us
      - set: {WCLK: 0, WCLK2: 0}
      - wait: 1us
      - set: {WCLK: 1, WCLK2: 1}
      - read: {month: 1}

  - name: rises of different clocks
    checks: "Rule, AC CHARACTERISTICS: clock-period is between two rises of one clock"
    steps:
      - wait: 1us
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WCLK: 1}
      - wait: 25ns
      - set: {RCLK: 0}
      - wait: 75ns
      - set: {RCLK: 1}
      - expect: {pins: {RDATA: 1}}

  - name: WDATA at other edges
    checks: "Rule, AC CHARACTERISTICS: setup and hold apply only to a rise of a write clock"
    steps:
      - wait: 1us
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {WCLK: 1}
      - wait: 1us
      - set: {RCLK: 0}
      - wait: 1us
      - set: {RCLK: 1, WDATA: 0}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}

# The read-out: its bit order, its latch, and edges that come together.
format: 1
chip: w33d0160
tests:
  - name: bit order
    checks: "Project-defined: each field is sent with its lowest bit first, in the form that H12 selects"
    steps:
      - set: {H12: 1}
      - read_bits: "10000000 10000000 01001000 00000000 00000000 00000000"

  - name: RDATA changes on the fall
    checks: "Project-defined: RDATA starts at 0, is valid 50 ns after RCLK falls, and holds until the next fall"
    steps:
      - wait: 1us
      - expect: {pins: {RDATA: 0}}
      - set: {RCLK: 0}
      - wait: 50ns
      - expect: {pins: {RDATA: 1}}
      - wait: 1us
      - set: {RCLK: 1}
      - wait: 1ms
      - expect: {pins: {RDATA: 1}}
      - set: {RCLK: 0}
      - wait: 50ns
      - expect: {pins: {RDATA: 0}}

  - name: a write leaves RDATA
    checks: "Project-defined: RDATA changes only as RCLK falls"
    steps:
      - read_bits: "1"
      - bits: "000"
      - expect: {pins: {RDATA: 1}}

  - name: H12 is latched
    checks: "Project-defined: address 0 latches the time in the form that H12 then asks for"
    steps:
      - read_bits: "1"
      - set: {H12: 1}
      - read_bits: "0000000 10000000 00000000 00000000 00000000 00000000"
      - read_bits: "1"
      - set: {H12: 0}
      - read_bits: "0000000 10000000 01001000 00000000 00000000 00000000"
      - read: {hour: 0}

  - name: MS before RCLK
    checks: "Project-defined: of edges at one moment, MS acts before RCLK"
    steps:
      - read_bits: "100"
      - set: {MS: 0, RCLK: 0}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}
      - set: {RCLK: 1}
      - read_bits: "0000000 10"

  - name: WCLK before RCLK
    checks: "Project-defined: of edges at one moment, WCLK acts before RCLK"
    steps:
      - read_bits: "100"
      - set: {WCLK: 0, RCLK: 0}
      - wait: 1us
      - expect: {pins: {RDATA: 1}, violation: both-clocks-low}
      - set: {WCLK: 1, RCLK: 1}
      - read_bits: "0000000 10"

  - name: RST holds the read-out
    checks: "Project-defined: RST low holds RDATA and the read address at 0, and ignores RCLK"
    steps:
      - read_bits: "1"
      - set: {RST: 0}
      - wait: 1us
      - expect: {pins: {RDATA: 0}}
      - read_bits: "00000000 00"
      - set: {RST: 1}
      - read: {month: 1, day: 1, hour: 0}

  - name: RCLK falls with the release
    checks: "Project-defined: edges that come with the release of RST count"
    steps:
      - read_bits: "100"
      - set: {RST: 0}
      - wait: 1us
      - set: {RST: 1, RCLK: 0}
      - wait: 1us
      - expect: {pins: {RDATA: 1}}
      - set: {RCLK: 1}
      - read_bits: "0000000 10"

  - name: the slave does not reset the address
    checks: "Project-defined: the master does not see WCLK2"
    config: {panel: 40}
    steps:
      - read_bits: "100"
      - bits: {chip: 2, bits: "11"}
      - read_bits: "00000 10000000 0"

  - name: minimum timing
    checks: "Project-defined: both ports work at minimum timing from the moment of power-on"
    steps:
      - set: {H12: 1}
      - host: {timing: minimum}
      - repeat: {times: 3, steps: [{write: {digits: "1.2.3."}},
          {read_bits: "10000000 10000000 01001000 00000000 00000000 00000000 10"}]}

  - name: RCLK rings
    checks: "Project-defined: a ring of under 10 ns within 40 ns of an edge is no bit, and breaks no rule"
    steps:
      - repeat:
          times: 8  # the odd wait moves the rings across the clock
          steps:
            - [{wait: 103ns}, {set: {RCLK: 0}}, {wait: 30ns}, {set: {RCLK: 1}}, {wait: 9ns}, {set: {RCLK: 0}}]
            - [{wait: 100ns}, {set: {RCLK: 1}}, {wait: 30ns}, {set: {RCLK: 0}}, {wait: 9ns}, {set: {RCLK: 1}}]
      - read_bits: "10000000"  # the day

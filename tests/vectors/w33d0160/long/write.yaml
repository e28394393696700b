# Writing the 168 bits: edges that come together, and the moment at which a bit acts.
format: 1
chip: w33d0160
tests:
  - name: WDATA changes with the rise
    checks: "Project-defined: a write takes WDATA as it was just before the rise"
    steps:
      - wait: 2s
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {WCLK: 1, WDATA: 0}
      - wait: 1us
      - expect: {violation: data-hold}
      - expect: {segments: [0x01]}

  - name: MS before WCLK
    checks: "Project-defined: of edges at one moment, MS acts before WCLK"
    steps:
      - set: {MS: 0}
      - wait: 2s
      - bits: "0000"
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {WCLK: 1, MS: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x05]}

  - name: WCLK before RCLK
    checks: "Project-defined: when both clocks fall at one moment, the last fall is of RCLK"
    steps:
      - wait: 2s
      - bits: "0000"
      - set: {WCLK: 0, RCLK: 0, WDATA: 1}
      - wait: 1us
      - expect: {violation: both-clocks-low}
      - set: {WCLK: 1, RCLK: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x12]}

  - name: WCLK low from power-on
    checks: "Project-defined: at power-on the last fall is taken to be of WCLK"
    steps:
      - set: {WCLK: 0, WDATA: 1}
      - wait: 2s
      - set: {WCLK: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x05]}

  - name: a reset after an overrun
    checks: "Project-defined: an address reset ends the shifting"
    steps:
      - wait: 2s
      - write: {digits: "123"}
      - bits: "00000000"
      - read_bits: "1"
      - bits: "11100000"
      - expect: {text: "73"}

  - name: bit 160
    checks: "Project-defined: bit 160 acts as soon as it is written, without waiting for the 168th bit"
    steps:
      - wait: 2s
      - write: {digits: "12.5", blank: 1}
      - expect: {text: ""}
      - read_bits: "1"
      - repeat: {times: 20, steps: [{bits: "00000010"}]}
      - expect: {text: ""}
      - bits: "0"
      - expect: {text: "--------------------"}

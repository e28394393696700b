# The commons, the polarity and WFG, on either side of the ticks that change them.
format: 1
chip: w33d0160
tests:
  - name: frame of 32Hz
    checks: "Project-defined: the next common is selected every 256 ticks, and POL flips with COM1"
    steps:
      - wait: 1us
      - expect: {pins: {COM: 0b0001, POL: 0, SEG: 0xFFFFFFFFFF}}
      - wait: 7809us  # to just before tick 256
      - expect: {pins: {COM: 0b0001, POL: 0}}
      - wait: 5us  # to just after tick 256
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 7808us  # to just before tick 512
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 4us  # to just after tick 512
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 7808us  # to just before tick 768
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 5us  # to just after tick 768
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 7808us  # to just before tick 1,024
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 4us  # to just after tick 1,024
      - expect: {pins: {COM: 0b0001, POL: 1}}
      - wait: 31246us  # to just before tick 2,048
      - expect: {pins: {COM: 0b1000, POL: 1}}
      - wait: 4us  # to just after tick 2,048
      - expect: {pins: {COM: 0b0001, POL: 0}}

  - name: frame of 16Hz
    checks: "Project-defined: the next common is selected every 512 ticks, and POL flips with COM1"
    config: {frame: 16Hz}
    steps:
      - wait: 1us
      - expect: {pins: {COM: 0b0001, POL: 0, SEG: 0xFFFFFFFFFF}}
      - wait: 15622us  # to just before tick 512
      - expect: {pins: {COM: 0b0001, POL: 0}}
      - wait: 4us  # to just after tick 512
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 15621us  # to just before tick 1,024
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 4us  # to just after tick 1,024
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 15621us  # to just before tick 1,536
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 4us  # to just after tick 1,536
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 15621us  # to just before tick 2,048
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 4us  # to just after tick 2,048
      - expect: {pins: {COM: 0b0001, POL: 1}}
      - wait: 62496us  # to just before tick 4,096
      - expect: {pins: {COM: 0b1000, POL: 1}}
      - wait: 4us  # to just after tick 4,096
      - expect: {pins: {COM: 0b0001, POL: 0}}

  - name: frame of 64Hz
    checks: "Project-defined: the next common is selected every 128 ticks, and POL flips with COM1"
    config: {frame: 64Hz}
    steps:
      - wait: 1us
      - expect: {pins: {COM: 0b0001, POL: 0, SEG: 0xFFFFFFFFFF}}
      - wait: 3903us  # to just before tick 128
      - expect: {pins: {COM: 0b0001, POL: 0}}
      - wait: 5us  # to just after tick 128
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 3901us  # to just before tick 256
      - expect: {pins: {COM: 0b0010, POL: 0}}
      - wait: 5us  # to just after tick 256
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 3901us  # to just before tick 384
      - expect: {pins: {COM: 0b0100, POL: 0}}
      - wait: 5us  # to just after tick 384
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 3902us  # to just before tick 512
      - expect: {pins: {COM: 0b1000, POL: 0}}
      - wait: 4us  # to just after tick 512
      - expect: {pins: {COM: 0b0001, POL: 1}}
      - wait: 15621us  # to just before tick 1,024
      - expect: {pins: {COM: 0b1000, POL: 1}}
      - wait: 4us  # to just after tick 1,024
      - expect: {pins: {COM: 0b0001, POL: 0}}

  - name: scan during RST
    checks: "Project-defined: the scan runs on while RST is low"
    steps:
      - wait: 10ms
      - set: {RST: 0}
      - wait: 5623us  # to just before tick 512
      - expect: {pins: {COM: 0b0010}}
      - wait: 4us  # to just after tick 512
      - expect: {pins: {COM: 0b0100}}
      - wait: 15625us  # to just after tick 1,024
      - expect: {pins: {COM: 0b0001, POL: 1, SEG: 0xFFFFFFFFFF}}
      - set: {RST: 1}
      - wait: 7808us  # to just before tick 1,280
      - expect: {pins: {COM: 0b0001}}
      - wait: 5us  # to just after tick 1,280
      - expect: {pins: {COM: 0b0010}}

  - name: scan of the slave
    checks: "Project-defined: the slave has commons of its own, and shares the master's ticks"
    config: {panel: 40, frame: 64Hz}
    steps:
      - wait: 1us
      - expect: {pins: {U2_COM: 0b0001, U2_POL: 0, U2_SEG: 0xFFFFFFFFFF}}
      - wait: 3903us  # to just before tick 128
      - expect: {pins: {COM: 0b0001, U2_COM: 0b0001}}
      - wait: 5us  # to just after tick 128
      - expect: {pins: {COM: 0b0010, U2_COM: 0b0010}}
      - wait: 11714us  # to just before tick 512
      - expect: {pins: {U2_COM: 0b1000, U2_POL: 0}}
      - wait: 4us  # to just after tick 512
      - expect: {pins: {U2_COM: 0b0001, U2_POL: 1}}

  - name: WFG rises
    checks: "Project-defined: WFG is low until tick 16,384"
    steps:
      - wait: 1us
      - expect: {pins: {WFG: 0}}
      - wait: 499997us  # to just before tick 16,384
      - expect: {pins: {WFG: 0}}
      - wait: 4us  # to just after tick 16,384
      - expect: {pins: {WFG: 1}}

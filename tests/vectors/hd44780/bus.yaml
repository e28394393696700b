# The 8-bit bus at pin level, and both buses at the limits of the AC characteristics.
format: 1
chip: hd44780
tests:
  - name: pins that change with the fall are too late
    checks: "Project-defined: a fall of E takes RS, RW and DB as they were just before it"
    steps:
      - wait: 15ms
      - set: {RS: 0, RW: 0, DB: 0x93}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0, RS: 1, RW: 1, DB: 0x6C}
      - wait: 40us
      - expect: {violation: [address-hold, data-hold]}
      - set: {DB: z}
      - status: {busy: 0, address: 0x13}

  - name: open pins read 1
    checks: "Bench: DB has pull-ups"
    steps:
      - wait: 15ms
      - set: {RS: 1, RW: 0, DB: z}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: z}}
      - set: {E: 0}
      - wait: 40us
      - command: 0x80
      - read: 0xFF

  - name: DB is driven only during a read
    checks: "Project-defined: DB is let go within 100 ns of the fall of E"
    steps:
      - wait: 15ms
      - command: 0xAA
      - set: {RS: 0, RW: 1}
      - wait: 1us
      - expect: {pins: {DB: z}}
      - set: {E: 1}
      - wait: 100ns
      - expect: {pins: {DB: 0x2A}}
      - wait: 1us
      - set: {E: 0}
      - wait: 100ns
      - expect: {pins: {DB: z}}

  - name: DB follows RS and RW while E is high
    checks: "Project-defined: DB is driven while E and RW are high, and follows the register that RS names"
    steps:
      - wait: 15ms
      - command: 0x83
      - set: {RS: 1, RW: 0}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: z}}
      - set: {RW: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x20}}
      - set: {RS: 0}
      - wait: 1us
      - expect: {pins: {DB: 0x03}}
      - set: {E: 0}
      - wait: 1us
      - expect: {violation: address-setup}
      - status: {busy: 0, address: 3}  # it ended as a status read

  - name: minimum timing, splc780d1, 8 bits
    checks: "Project-defined: a host may write as soon as it has polled BF, with every time at its minimum"
    steps:
      - init: {bus: 8}
      - host: {timing: minimum, pace: poll}
      - &at_every_clock_phase
        repeat:
          times: 21
          steps:
            - command: 0x95
            - data: [0x5A, 0xA5]
            - command: 0x95
            - read: [0x5A, 0xA5]
            - command: 0x95
            - data: [0x00, 0xFF]
            - command: 0x95
            - read: [0x00, 0xFF]
            - wait: 1ns

  - name: minimum timing, hd44780u, 8 bits
    checks: "Project-defined: on hd44780u too, a read is valid after 100 ns, with every time at its minimum"
    config: {variant: hd44780u}
    steps: [{init: {bus: 8}}, {host: {timing: minimum}}, *at_every_clock_phase]

  - name: minimum timing, hd44780u, 4 bits
    checks: "Project-defined: on hd44780u too, a read is valid after 100 ns, with every time at its minimum"
    config: {variant: hd44780u}
    steps: [{init: {bus: 4}}, {host: {timing: minimum, pace: poll}}, *at_every_clock_phase]

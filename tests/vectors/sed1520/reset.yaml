# Power-on, RES, the Reset command and BUSY. With oa a tick is 55.6 us, with aa 500 us.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: power-on state
    checks: "Project-defined: power-on is as after RES, with RAM and the holding latch 0"
    config: {panel: 202x32}
    steps:
      - expect: {pins: {CL: 0, FR: 0, SAVE: 0, DB: z, U1_COM: 1, U3_COM: 0, U1_SEG: 0, U2_SEG: 0, U3_SEG: 0}}
      - wait: 1us
      - status: {busy: 1, adc: 1, off: 1, reset: 1}
      - wait_ready: 120us
      - repeat: {times: 81, steps: [{read: 0}]}
      - command: 0xB9
      - &zeros [{command: 0}, {repeat: {times: 81, steps: [{read: 0}]}}]
      - [{command: 0xBA}, *zeros, {command: 0xBB}, *zeros]
      - [{select: 2}, {read: 0}, {status: {busy: 0, adc: 1, off: 1, reset: 0}}]
      - [{select: 3}, {read: 0}, {status: {busy: 0, adc: 1, off: 1, reset: 0}}]

  - name: power-on address
    checks: "Project-defined: at power-on the page and column are 0"
    steps:
      - wait: 200us
      - data: 0x5A
      - command: [0xB8, 0]
      - read: [any, 0x5A]

  - name: BUSY after power-on, oa
    checks: "Project-defined: BUSY and RESET show until the second tick"
    steps:
      - &hold_status_read [{set: {RW: 1}}, {wait: 1us}, {set: {E: 1}}]
      - wait: 109us
      - expect: {pins: {DB: 0xF0}}
      - wait: 3us
      - expect: {pins: {DB: 0x60}}

  - name: BUSY after power-on, aa
    checks: "Project-defined: BUSY and RESET show until the second tick"
    config: {clock: aa}
    steps:
      - *hold_status_read
      - wait: 998us
      - expect: {pins: {DB: 0xF0}}
      - wait: 2us
      - expect: {pins: {DB: 0x60}}

  - name: BUSY after the Reset command
    checks: "Project-defined: BUSY and RESET show until the second tick after the command"
    steps:
      - wait: 200us
      - command: 0xE2
      - *hold_status_read
      - wait: 74us                                                  # 277 us: tick 5 comes at 277.8 us
      - expect: {pins: {DB: 0xF0}}
      - wait: 2us
      - expect: {pins: {DB: 0x60}}

  - name: a second reset starts BUSY again
    checks: "Project-defined: BUSY lasts until the second tick after the latest reset"
    steps:
      - wait: 200us
      - command: 0xE2
      - wait: 38us                                                  # 240 us: after tick 4
      - command: 0xE2
      - *hold_status_read
      - wait: 90us                                                  # 333 us: tick 6 comes at 333.3 us
      - expect: {pins: {DB: 0xF0}}
      - wait: 2us
      - expect: {pins: {DB: 0x60}}

  - name: RES falling
    checks: "Project-defined: after a fall of RES, the 80 bus shows BUSY and RESET until the second tick"
    steps:
      - wait: 200us
      - command: [0xAF, 0xA1]
      - [{set: {RES: 0, E: 1, RW: 1}}, {wait: 2us}]
      - expect: {pins: {DB: z}}
      - set: {E: 0}
      - wait: 71us
      - expect: {pins: {DB: 0xF0}}
      - wait: 2us
      - expect: {pins: {DB: 0x60}}

  - name: RES rising
    checks: "Project-defined: after a rise of RES, the 68 bus shows BUSY and RESET until the second tick"
    steps:
      - init: {bus: 80}
      - command: 0xA1
      - [{set: {RES: 1, E: 0, RW: 1}}, {wait: 2us}]
      - expect: {pins: {DB: z}}
      - [{set: {A0: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {pins: {DB: 0xF0}}
      - wait: 112us
      - expect: {pins: {DB: 0x60}}

  - name: RES on the 68 bus
    checks: "Project-defined: RES keeps the holding latch while it clears the modes, page and column"
    steps:
      - init
      - &disturb [{data: [0x11, 0x22]}, {command: [0xA1, 0xA5, 0xBA, 30, 0xE0]}, {data: 0x5A}]
      - reset: 68
      - &cleared
        - status: {busy: 0, adc: 1, off: 1, reset: 0}
        - expect: {pins: {SAVE: 0}}
        - read: [0x5A, 0x11, 0x22]
        - command: [0xBA, 30]
        - read: [any, 0x5A]

  - name: RES on the 80 bus
    checks: "Project-defined: RES keeps the holding latch while it clears the modes, page and column"
    steps:
      - [{init: {bus: 80}}, *disturb, {reset: 80}, *cleared]

  - name: from one bus to the other
    checks: "Project-defined: RES keeps the holding latch when it changes the bus"
    steps:
      - [init, *disturb, {reset: 80}, *cleared]
      - [{reset: 68}, {read: [any, 0x11, 0x22]}]

  - name: RES restores the start line and duty
    checks: "Project-defined: the duty and start line that RES restores apply to the frame in progress and the next one"
    config: {clock: aa}
    steps:
      - wait: 1100us
      - data: 0x01
      - command: [0xC9, 0xA8]
      - [{set: {RES: 0}}, {wait: 1us}, {set: {RES: 1}}]
      - wait: 993us
      - command: 0xAF
      - wait: 5899us
      - expect: {pins: {FR: 0, U1_COM: 0}}                          # tick 16
      - wait: 8000us
      - expect: {pins: {FR: 1, U1_COM: 1, U1_SEG: 1}}               # tick 32

  - name: the Reset command, 68 bus
    checks: "Project-defined: with oa the Reset command ends within 120 us, and stays in the holding latch"
    steps:
      - init
      - &the_reset_command
        - data: [0x01, 0x02]
        - command: [0xC5, 0xBA, 30, 0xE2]
        - status: {busy: 1, reset: 1}
        - wait_ready: 120us
        - read: [0xE2, 0x01, 0x02]
        - expect: {dots: ["#.", ".#"]}

  - name: the Reset command, 80 bus
    checks: "Project-defined: with oa the Reset command ends within 120 us, and stays in the holding latch"
    steps:
      - init: {bus: 80}
      - *the_reset_command

  - name: Reset keeps the modes
    checks: "Project-defined: the Reset command does not move the end of a 1/16 frame, or end static drive"
    config: {clock: aa}
    steps:
      - wait: 1100us
      - command: [0xAF, 0xA1, 0xA5, 0xA8, 0xE2]
      - wait: 6891us
      - expect: {pins: {FR: 1, U1_COM: 0xFFFF}}                     # tick 16
      - status: {busy: 0, adc: 0, off: 0, reset: 0}

  - name: writes while busy, 68 bus
    checks: "Project-defined: writes take effect while BUSY and RESET show"
    steps:
      - init
      - &writes_while_busy
        - command: [0xE2, 0xA1, 0xB9, 9]
        - data: 0x5A
        - status: {busy: 1, adc: 0, reset: 1}
        - wait_ready: 120us
        - status: {busy: 0, adc: 0, reset: 0}
        - command: [0xB9, 9]
        - read: [any, 0x5A]

  - name: writes while busy, 80 bus
    checks: "Project-defined: writes take effect while BUSY and RESET show"
    steps:
      - init: {bus: 80}
      - *writes_while_busy

  - name: a status read that starts on the clock of the second tick
    checks: "Project-defined: BUSY and RESET are set until the second tick, and a read that is under way follows them"
    steps:
      - [set: {A0: 0, RW: 1}, wait: 111100ns, set: {E: 1}]   # the tick is at 111,111 ns
      - [wait: 300ns, expect: {pins: {DB: 0x60}}, set: {E: 0}]

  - name: a status read that becomes a data read just after the second tick
    checks: "Project-defined: a read that is under way follows A0, and the holding latch is 0 at power-on"
    steps:
      - [set: {A0: 0, RW: 1}, wait: 100us, set: {E: 1}, wait: 11160ns, set: {A0: 1}]   # the tick is at 111,111 ns
      - [wait: 300ns, expect: {pins: {DB: 0}, violation: address-setup}]

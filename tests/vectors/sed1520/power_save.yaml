# Static drive with the display off. Tick n comes at n x 55.6 us with oa and n x 500 us with aa.
format: 1
chip: sed1520
config: {panel: 122x32}
tests:
  - name: in and out, 68 bus
    checks: "Project-defined: SAVE follows the commands at once, and in power save SEG and COM read 0"
    config: {clock: aa}
    steps:
      - init
      - &in_and_out
        - [{select: all}, {command: [0xA5, 0xAE]}, {wait: 1us}]
        - expect: {pins: {SAVE: 0b11, U1_SEG: 0, U1_COM: 0, U2_SEG: 0, U2_COM: 0}}
        - [{select: 1}, {command: 0xAF}, {wait: 1us}]
        - expect: {pins: {SAVE: 0b10, U1_SEG: 0x1FFFFFFFFFFFFFFF, U1_COM: 0xFFFF, U2_SEG: 0, U2_COM: 0}}
        - [{select: 2}, {command: 0xA4}, {wait: 1us}]
        - expect: {pins: {SAVE: 0b00}}
        - [{command: 0xA5}, {wait: 1us}]
        - expect: {pins: {SAVE: 0b10}}

  - name: in and out, 80 bus
    checks: "Project-defined: SAVE follows the commands at once, and in power save SEG and COM read 0"
    config: {clock: aa}
    steps:
      - init: {bus: 80}
      - *in_and_out

  - name: oa stops CL
    checks: "Project-defined: CL stays low through a tick for which the master did not plan to run"
    config: {panel: 61x16}
    steps:
      - wait: 200us                                                 # 200 us: tick 4 is already planned
      - command: 0xA5
      - wait: 22us
      - expect: {pins: {CL: 1, SAVE: 1, U1_COM: 0}}                 # tick 4
      - wait: 55us
      - expect: {pins: {CL: 0}}                                     # tick 5
      - wait: 9722us
      - expect: {pins: {CL: 0, FR: 0}}                              # tick 180
      - wait: 39us                                                  # 10040 us: tick 181 is already planned
      - command: 0xA4
      - wait: 15us
      - expect: {pins: {CL: 0, SAVE: 0, U1_COM: 1}}                 # tick 181
      - wait: 56us
      - expect: {pins: {CL: 1, U1_COM: 1}}                          # tick 182
      - wait: 111us
      - expect: {pins: {CL: 1, U1_COM: 1}}                          # tick 184
      - wait: 55us
      - expect: {pins: {CL: 1, U1_COM: 2}}                          # tick 185

  - name: aa keeps CL
    checks: "Project-defined: a chip in power save does not run, and carries on from the same row"
    config: {clock: aa}
    steps:
      - wait: 2100us                                                # 2100 us: row 4
      - [{select: all}, {command: 0xA5}]
      - wait: 17899us
      - expect: {pins: {CL: 1, FR: 0, SAVE: 0b11, U1_COM: 0}}       # tick 40
      - [{command: 0xA4}, {wait: 1us}]
      - expect: {pins: {U1_COM: 0x10}}
      - wait: 497us
      - expect: {pins: {U1_COM: 0x20, U2_COM: 0}}                   # tick 41
      - wait: 5500us
      - expect: {pins: {U1_COM: 0, U2_COM: 0x8000}}                 # tick 52

  - name: a slave wakes into a later frame
    checks: "Project-defined: a chip starts a frame if FR differs from what it last ran with"
    config: {clock: aa}
    steps:
      - wait: 2100us
      - [{select: 2}, {command: 0xA5}]
      - wait: 17899us
      - expect: {pins: {FR: 1, SAVE: 0b10, U1_COM: 0x0100}}         # tick 40
      - command: 0xA4
      - wait: 7998us
      - expect: {pins: {FR: 1, U2_COM: 0}}                          # tick 56
      - wait: 500us
      - expect: {pins: {FR: 1, U2_COM: 0x8000}}                     # tick 57
      - wait: 3500us
      - expect: {pins: {FR: 0, U2_COM: 0, U1_COM: 1}}               # tick 64
      - wait: 8000us
      - expect: {pins: {FR: 0, U2_COM: 0x8000}}                     # tick 80

  - name: a slave runs on without FR
    checks: "Project-defined: a slave's row steps modulo 32 while FR stands still"
    config: {clock: aa}
    steps:
      - wait: 2100us
      - command: 0xA5
      - wait: 13399us
      - expect: {pins: {FR: 0, U2_COM: 0x0001}}                     # tick 31
      - wait: 500us
      - expect: {pins: {FR: 0, U2_COM: 0}}                          # tick 32
      - wait: 8000us
      - expect: {pins: {FR: 0, U2_COM: 0x8000}}                     # tick 48

  - name: the master stops the slave
    checks: "Project-defined: with oa, a slave stays on its row while the master is in power save"
    steps:
      - wait: 7113us
      - expect: {pins: {U2_COM: 0x8000}}                            # tick 128
      - command: 0xA5
      - wait: 2886us
      - expect: {pins: {CL: 0, SAVE: 0b01, U2_COM: 0x8000}}         # tick 180

  - name: BUSY ends in power save
    checks: "Project-defined: with oa the master's oscillator ticks on for BUSY"
    steps:
      - wait: 200us
      - command: 0xA5
      - wait: 808us                                                 # 1010 us: after tick 18
      - command: 0xE2
      - wait: 96us
      - status: {busy: 1, reset: 1}
      - wait: 3us
      - expect: {pins: {CL: 0, SAVE: 0b01}}                         # tick 20
      - status: {busy: 0, reset: 0}

  - name: BUSY ends in power save, aa
    checks: "Project-defined: a tick counts towards the end of BUSY even if the chip does not run"
    config: {clock: aa}
    steps:
      - init
      - [{select: 2}, {command: [0xAE, 0xA5, 0xE2]}, {status: {busy: 1}}, {wait: 1001us}, {status: {busy: 0}}]
      - expect: {pins: {SAVE: 0b10}}

  - name: a slave's BUSY ends while CL is stopped
    checks: "Project-defined: every chip counts two ticks for BUSY, even while the master has stopped CL"
    config: {panel: 202x32, clock: oa}
    steps:
      - init
      - select: all
      - command: [0xAE, 0xA5]
      - wait: 1ms
      - command: 0xE2
      - select: 3
      - status: {busy: 1, reset: 1}
      - wait: 112us  # two ticks
      - status: {busy: 0, reset: 0}
      - select: 2
      - status: {busy: 0, reset: 0}

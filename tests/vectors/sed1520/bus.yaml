# The two buses, pin by pin. On the 80 bus E is RD and RW is WR.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: 68 write
    checks: "Project-defined: a command reaches the drive pins within 1 us of the fall of E, and not before it"
    steps:
      - init
      - [{set: {CS: 0, A0: 0, RW: 0, DB: 0xAE}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - [{set: {DB: 0xA5}}, {wait: 1us}]
      - expect: {pins: {U1_SEG: 0}}
      - [{set: {E: 0}}, {wait: 1us}]
      - expect: {pins: {U1_COM: 0xFFFF, SAVE: 0}}

  - name: 80 write
    checks: "Project-defined: a command reaches the drive pins within 1 us of the rise of WR, and not before it"
    steps:
      - init: {bus: 80}
      - [{set: {CS: 0, A0: 0, DB: 0xAE}}, {wait: 1us}, {set: {RW: 0}}, {wait: 1us}]
      - [{set: {DB: 0xA5}}, {wait: 1us}]
      - expect: {pins: {U1_SEG: 0}}
      - [{set: {RW: 1}}, {wait: 1us}]
      - expect: {pins: {U1_COM: 0xFFFF, SAVE: 0}}

  - name: 68 read
    checks: "Bench: DB can be checked bit by bit, and reads FFH once the chip lets it go"
    steps:
      - init
      - data: 0xC5
      - [{set: {CS: 0, A0: 1, RW: 1}}, {wait: 1us}]
      - expect: {pins: {DB: z}}
      - [{set: {E: 1}}, {wait: 90ns}]
      - expect: {pins: {DB: 0xC5, DB7: 1, DB1: 0, DB0: 1}}
      - [{wait: 1us}, {set: {E: 0}}, {wait: 90ns}]
      - expect: {pins: {DB: z}}
      - expect: {pins: {DB: 0xFF}}

  - name: 80 read
    checks: "Bench: DB reads z before and after a read on the 80 bus"
    steps:
      - init: {bus: 80}
      - data: 0xC5
      - [{set: {CS: 0, A0: 1}}, {wait: 1us}]
      - expect: {pins: {DB: z}}
      - [{set: {E: 0}}, {wait: 90ns}]
      - expect: {pins: {DB: 0xC5}}
      - [{wait: 1us}, {set: {E: 1}}, {wait: 90ns}]
      - expect: {pins: {DB: z}}

  - name: CS rises before the strobe ends
    checks: "Project-defined: an access takes CS as it was just before the end of its strobe"
    steps:
      - init
      - &park [{data: [0x11, 0x22]}, {command: 0}, {set: {CS: 1, A0: 1}}]
      - [{set: {CS: 0, RW: 0, DB: 0xEE}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {CS: 1}}, {wait: 1us}]
      - set: {E: 0}
      - expect: {violation: address-hold}
      - &untouched [{wait: 1us}, {set: {DB: z}}, {read: [0, 0x11, 0x22]}]

  - name: 68 pins change with the strobe
    checks: "Project-defined: an access takes every other pin as it was just before the edge"
    steps:
      - init
      - [{set: {CS: 0, A0: 1, RW: 0, DB: 0x5A}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - set: {E: 0, CS: 1, A0: 0, RW: 1, DB: 0xAE}
      - &taken
        - [{wait: 1us}, {set: {DB: z}}]
        - expect: {violation: [address-hold, data-hold]}
        - command: 0
        - read: [any, 0x5A]

  - name: 80 pins change with the strobe
    checks: "Project-defined: an access takes every other pin as it was just before the edge"
    steps:
      - init: {bus: 80}
      - [{set: {CS: 0, A0: 1, DB: 0x5A}}, {wait: 1us}, {set: {RW: 0}}, {wait: 1us}]
      - set: {RW: 1, CS: 1, A0: 0, DB: 0xAE}
      - *taken

  - name: DB follows A0
    checks: "Project-defined: during a read DB follows the register that A0 names"
    steps:
      - init
      - data: 0xC5
      - [{set: {CS: 0, A0: 1, RW: 1}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {pins: {DB: 0xC5}}
      - [{set: {A0: 0}}, {wait: 1us}]
      - expect: {pins: {DB: 0x40}}
      - [{set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}
      - read: 0xC5                                                  # it ended as a status read

  - name: RD and WR rise together
    checks: "Project-defined: WR rising is a write whatever RD is; RD rising is no read if WR was low"
    steps:
      - init: {bus: 80}
      - [{set: {CS: 0, A0: 1}}, {wait: 1us}, {set: {RW: 0}}, {wait: 2us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {pins: {DB: z}}
      - [{set: {DB: 0x5A}}, {wait: 1us}, {set: {E: 1, RW: 1}}, {wait: 1us}, {set: {DB: z}}]
      - &one_write [{data: 0x22}, {command: 0}, {read: [any, 0x5A, 0x22]}]

  - name: RD pulses inside a write
    checks: "Project-defined: RD rising is a read only if WR was high"
    steps:
      - init: {bus: 80}
      - [{set: {CS: 0, A0: 1, DB: 0x5A}}, {wait: 1us}, {set: {RW: 0}}, {wait: 2us}]
      - [{set: {E: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - [{set: {RW: 1}}, {wait: 1us}, {set: {DB: z}}]
      - *one_write

  - name: E falls with RES
    checks: "Project-defined: edges that come with a change of RES are no strobes"
    steps:
      - init
      - *park
      - [{set: {CS: 0, RW: 0, DB: 0xEE}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - [{set: {E: 0, RES: 0}}, {wait: 1us}, {set: {RES: 1}}]
      - *untouched

  - name: WR rises with RES
    checks: "Project-defined: edges that come with a change of RES are no strobes"
    steps:
      - init
      - *park
      - [{set: {CS: 0, RW: 0, DB: 0xEE}}, {wait: 1us}]
      - [{set: {RES: 0, E: 1, RW: 1}}, {wait: 1us}, {set: {RES: 1, E: 0, RW: 0}}]
      - *untouched

  - name: one chip hands the bus to the next
    checks: "Project-defined: DB is driven while a chip is read, so there is no gap when the strobes change together"
    config: {panel: 122x32, clock: oa}
    steps:
      - wait: 1ms
      - set: {RW: 1}
      - wait: 1us
      - set: {E1: 1}
      - wait: 1us
      - set: {E1: 0, E2: 1}
      - repeat: {times: 5, steps: [wait: 20ns, expect: {pins: {DB: 0x60}}]}

  - name: RES starts a read
    checks: "Project-defined: status shows the reset as soon as an edge of RES turns idle strobes into a read"
    config: {panel: 122x32, clock: oa}
    steps:
      - [wait: 1ms, command: 0xE2, set: {RW: 1}, wait: 1us, set: {E1: 1}, wait: 1us, set: {RES: 0}]
      - repeat: {times: 8, steps: [wait: 20ns, expect: {pins: {DB: 0xF0}}]}

  - name: RES starts a read of a chip that was on and reversed
    checks: "Project-defined: the ADC and ON/OFF bits of status show the reset from the first moment too"
    config: {panel: 122x32, clock: oa}
    steps:
      - [wait: 1ms, select: all, command: [0xA1, 0xAF], set: {RW: 1}, wait: 1us, set: {E1: 1}, wait: 1us, set: {RES: 0}]
      - repeat: {times: 7, steps: [wait: 25ns, expect: {pins: {DB: 0xF0}}]}

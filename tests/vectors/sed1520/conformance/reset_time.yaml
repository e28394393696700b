# BUSY and RESET in the status. A reset takes from 1 to 1,000 us. The rounds start it at several phases of the clock.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: after RES, aa
    checks: "ELECTRICAL CHARACTERISTICS: BUSY and RESET show for 1 to 1,000 us after either edge of RES"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - repeat:
          times: 10
          steps:
            - [wait: 49us, set: {RES: 0, E: 1, RW: 1}, wait: 300ns]
            - &read_80 [set: {CS: 0}, wait: 300ns, set: {E: 0}, wait: 300ns]
            - [expect: {pins: {DB7: 1, DB4: 1}}, &end_80 [set: {E: 1}, wait: 100ns, set: {CS: 1}]]
            - [wait: 999us, *read_80, expect: {pins: {DB: 0x60}}, *end_80]
            - [set: {RES: 1, E: 0}, wait: 300ns]
            - &read_68 [set: {CS: 0}, wait: 300ns, set: {E: 1}, wait: 300ns]
            - [expect: {pins: {DB7: 1, DB4: 1}}, &end_68 [set: {E: 0}, wait: 100ns, set: {CS: 1}]]
            - [wait: 999us, *read_68, expect: {pins: {DB: 0x60}}, *end_68]

  - name: after RES, oa
    checks: "ELECTRICAL CHARACTERISTICS: every chip is ready 1,000 us after RES"
    config: {panel: 202x32, clock: oa}
    steps:
      - *bus_68
      - repeat:
          times: 6
          steps:
            - [set: {RES: 0, E1: 1, E2: 1, E3: 1, RW: 1}, wait: 10us, set: {RES: 1, E1: 0, E2: 0, E3: 0}, wait: 1ms]
            - &all_ready [select: 1, &ready {status: {busy: 0, reset: 0}}, select: 2, *ready, select: 3, *ready]

  - name: after the Reset command, aa
    checks: "DISPLAY COMMANDS 5: BUSY and RESET are 1 just after the Reset command, and 0 again within 1,000 us"
    steps:
      - *bus_68
      - repeat:
          times: 10
          steps:
            - [wait: 46us, set: {CS: 0, A0: 0, RW: 0, DB: 0xE2}, wait: 1us, set: {E: 1}, wait: 500ns, set: {E: 0}]
            - [wait: 100ns, set: {RW: 1, DB: z}, wait: 500ns, set: {E: 1}, wait: 300ns, expect: {pins: {DB: 0xF0}}]
            - [set: {E: 0}, wait: 999us, *ready]

  - name: after the Reset command, oa
    checks: "DISPLAY COMMANDS 13: every chip is ready 1,000 us after the Reset command"
    config: {panel: 202x32, clock: oa}
    steps:
      - *bus_68
      - repeat: {times: 6, steps: [select: all, command: 0xE2, wait: 1ms, *all_ready]}

# The 68 bus at the limits of its timing. Each round is 1 ns longer than a whole number of the core's clocks, so the
# rounds meet that clock at every phase.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: the edge that takes a write
    checks: "TERMINAL DESCRIPTION: a write is taken as E falls, however long the strobe is"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - [set: {CS: 0, A0: 0, RW: 0, DB: 0xA1}, wait: 1us, set: {E: 1}, wait: 2ms]
      - [set: {DB: 0xAF}, wait: 80ns, set: {E: 0}, wait: 10ns, set: {DB: 0xA1}, wait: 1us]
      - status: {adc: 1, off: 0}

  - name: the shortest writes
    checks: "Read/Write timing for the 68-port MPU: a write needs its address for 20 ns before and 10 ns after, and its data for 80 ns"
    steps:
      - *bus_68
      - [command: 42, data: 0x42, command: 0]
      - repeat:
          times: 21
          steps:
            - [set: {CS: 0, A0: 1, RW: 0, DB: 0xA5}, wait: 20ns, set: {E: 1, DB: 0x5A}, wait: 80ns]
            - [set: {E: 0}, wait: 10ns, set: {CS: 1, A0: 0, RW: 1, DB: 0xA5}, wait: 890ns]
            - [set: {CS: 0, A0: 1, RW: 0, DB: 0x5A}, wait: 20ns, set: {E: 1, DB: 0xA5}, wait: 80ns]
            - [set: {E: 0}, wait: 10ns, set: {CS: 1, A0: 0, RW: 1, DB: 0x5A}, wait: 891ns]
      - [command: 0, read: any, repeat: {times: 21, steps: [read: [0x5A, 0xA5]]}, read: 0x42]

  - name: the shortest reads
    checks: "Read/Write timing for the 68-port MPU: DB is valid from 90 ns into a read until its end, and is let go within 60 ns"
    steps:
      - *bus_68
      - [repeat: {times: 22, steps: [data: [0x5A, 0xA5]]}, command: 0, read: any]
      - repeat:
          times: 21
          steps:
            - [set: {CS: 0, A0: 1, RW: 1}, wait: 20ns, expect: {pins: {DB: z}}, set: {E: 1}]
            - [wait: 90ns, expect: {pins: {DB: 0x5A}}, wait: 10ns, expect: {pins: {DB: 0x5A}}, set: {E: 0}]
            - [wait: 10ns, set: {CS: 1, A0: 0, RW: 0}]
            - [wait: 50ns, expect: {pins: {DB: z}}, wait: 820ns]
            - [set: {CS: 0, A0: 0, RW: 1}, wait: 20ns, expect: {pins: {DB: z}}, set: {E: 1}]
            - [wait: 90ns, expect: {pins: {DB: 0x60}}, wait: 10ns, expect: {pins: {DB: 0x60}}, set: {E: 0}]
            - [wait: 10ns, set: {CS: 1, A0: 1, RW: 0}]
            - [wait: 50ns, expect: {pins: {DB: z}}, wait: 820ns]
            - [set: {CS: 0, A0: 1, RW: 1}, wait: 20ns, expect: {pins: {DB: z}}, set: {E: 1}]
            - [wait: 90ns, expect: {pins: {DB: 0xA5}}, wait: 10ns, expect: {pins: {DB: 0xA5}}, set: {E: 0}]
            - [wait: 10ns, set: {CS: 1, A0: 0, RW: 0}]
            - [wait: 50ns, expect: {pins: {DB: z}}, wait: 821ns]

  - name: long reads
    checks: "Read/Write timing for the 68-port MPU: DB stays valid throughout a read, and the end of the strobe alone lets it go within 60 ns"
    steps:
      - *bus_68
      - [repeat: {times: 22, steps: [data: [0x5A, 0xA5]]}, command: 0, read: any, set: {CS: 0, A0: 1, RW: 1}]
      - repeat:
          times: 21
          steps:
            - &begin [wait: 850ns, expect: {pins: {DB: z}}, set: {E: 1}, wait: 90ns]
            - [&first {expect: {pins: {DB: 0x5A}}}, wait: 100us, *first]
            - &finish [set: {E: 0}, wait: 60ns, expect: {pins: {DB: z}}]
            - [*begin, &second {expect: {pins: {DB: 0xA5}}}, wait: 1001ns, *second, *finish]

  - name: a long write and then a short one
    checks: "Read/Write timing for the 68-port MPU: the cycle is 1,000 ns from start to start, and nothing bounds the gap between strobes"
    steps:
      - *bus_68
      - [command: 42, data: 0x42, command: 0, set: {CS: 0, A0: 1, RW: 0, DB: 0x5A}, wait: 1us]
      - repeat:
          times: 21
          steps:
            - [set: {E: 1, DB: 0x5A}, wait: 979ns, set: {E: 0}, wait: 21ns]
            - [set: {E: 1, DB: 0xA5}, wait: 80ns, set: {E: 0}, wait: 921ns]
      - [command: 0, read: any, repeat: {times: 21, steps: [read: [0x5A, 0xA5]]}, read: 0x42]

# The bus timing limits: each met exactly, then missed by 1 ns. On the 80 bus E is RD and RW is WR.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: 68 write cycle of 1000 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tCYC6 is at least 1,000 ns"
    steps:
      - &write_68 [{init: {bus: 68}}, {set: {CS: 0, A0: 1, RW: 0, DB: 0x5A}}, {wait: 1us}]
      - [{set: {E: 1}}, {wait: 300ns}, {set: {E: 0}}, {wait: 700ns}]
      - [{set: {E: 1}}, {wait: 500ns}, {set: {E: 0}}, {wait: 1us}]
      - [{set: {DB: z}}, {command: 0}, {read: [0, 0x5A, 0x5A, 0]}]

  - name: 68 write cycle of 999 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tCYC6 is at least 1,000 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 300ns}, {set: {E: 0}}, {wait: 699ns}]
      - [{set: {E: 1}}, {wait: 500ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: cycle-time}

  - name: 68 read cycle of 1000 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tCYC6 is at least 1,000 ns"
    steps:
      - &read_68 [{init: {bus: 68}}, {data: [0x5A, 0x22]}, {command: 0}, {set: {CS: 0, A0: 1, RW: 1}}, {wait: 1us}]
      - [{set: {E: 1}}, {wait: 300ns}, {set: {E: 0}}, {wait: 700ns}]
      - [{set: {E: 1}}, {wait: 500ns}, {set: {E: 0}}, {wait: 1us}]
      - read: 0x22

  - name: 68 read cycle of 999 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tCYC6 is at least 1,000 ns"
    steps:
      - *read_68
      - [{set: {E: 1}}, {wait: 300ns}, {set: {E: 0}}, {wait: 699ns}]
      - [{set: {E: 1}}, {wait: 500ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: cycle-time}

  - name: 68 write pulse of 80 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tEW for a write is at least 80 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 80ns}, {set: {E: 0}}, {wait: 1us}]
      - &written [{set: {DB: z}}, {command: 0}, {read: [0, 0x5A, 0]}]

  - name: 68 write pulse of 79 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tEW for a write is at least 80 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 79ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: pulse-width}

  - name: 68 read pulse of 100 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tEW for a read is at least 100 ns"
    steps:
      - *read_68
      - [{set: {E: 1}}, {wait: 100ns}, {set: {E: 0}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 68 read pulse of 99 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tEW for a read is at least 100 ns"
    steps:
      - *read_68
      - [{set: {E: 1}}, {wait: 99ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: pulse-width}

  - name: 68 write A0 setup of 20 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 20ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - *written

  - name: 68 write A0 setup of 19 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 19ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 68 write A0 hold of 10 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 10ns}, {set: {A0: 0}}, {wait: 1us}]
      - *written

  - name: 68 write A0 hold of 9 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 9ns}, {set: {A0: 0}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 68 write CS setup of 20 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {CS: 1}}, {wait: 1us}, {set: {CS: 0}}, {wait: 20ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - *written

  - name: 68 write CS setup of 19 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {CS: 1}}, {wait: 1us}, {set: {CS: 0}}, {wait: 19ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 68 write CS hold of 10 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 10ns}, {set: {CS: 1}}, {wait: 1us}]
      - *written

  - name: 68 write CS hold of 9 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 9ns}, {set: {CS: 1}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 68 read A0 setup of 20 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *read_68
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 20ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 68 read A0 setup of 19 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *read_68
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 19ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 68 read A0 hold of 10 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *read_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 10ns}, {set: {A0: 0}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 68 read A0 hold of 9 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *read_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 9ns}, {set: {A0: 0}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 68 write RW setup of 20 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {RW: 1}}, {wait: 1us}, {set: {RW: 0}}, {wait: 20ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - *written

  - name: 68 write RW setup of 19 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAW6 is at least 20 ns"
    steps:
      - *write_68
      - [{set: {RW: 1}}, {wait: 1us}, {set: {RW: 0}}, {wait: 19ns}]
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 68 write RW hold of 10 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 10ns}, {set: {RW: 1}}, {wait: 1us}]
      - *written

  - name: 68 write RW hold of 9 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tAH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 9ns}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 68 data setup of 80 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tDS6 is at least 80 ns"
    steps:
      - *write_68
      - [{set: {DB: 0xA5}}, {set: {E: 1}}, {wait: 1us}, {set: {DB: 0x5A}}, {wait: 80ns}, {set: {E: 0}}, {wait: 1us}]
      - *written

  - name: 68 data setup of 79 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tDS6 is at least 80 ns"
    steps:
      - *write_68
      - [{set: {DB: 0xA5}}, {set: {E: 1}}, {wait: 1us}, {set: {DB: 0x5A}}, {wait: 79ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: data-setup}

  - name: 68 data hold of 10 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tDH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 10ns}, {set: {DB: 0xA5}}, {wait: 1us}]
      - *written

  - name: 68 data hold of 9 ns
    checks: "Rule, Read/Write timing for the 68-port MPU: tDH6 is at least 10 ns"
    steps:
      - *write_68
      - [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 9ns}, {set: {DB: 0xA5}}, {wait: 1us}]
      - expect: {violation: data-hold}

  - name: 80 write cycle of 1000 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCYC8 is at least 1,000 ns"
    steps:
      - &write_80 [{init: {bus: 80}}, {set: {CS: 0, A0: 1, DB: 0x5A}}, {wait: 1us}]
      - [{set: {RW: 0}}, {wait: 300ns}, {set: {RW: 1}}, {wait: 700ns}]
      - [{set: {RW: 0}}, {wait: 500ns}, {set: {RW: 1}}, {wait: 1us}]
      - [{set: {DB: z}}, {command: 0}, {read: [0, 0x5A, 0x5A, 0]}]

  - name: 80 write cycle of 999 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCYC8 is at least 1,000 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 300ns}, {set: {RW: 1}}, {wait: 699ns}]
      - [{set: {RW: 0}}, {wait: 500ns}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: cycle-time}

  - name: 80 read cycle of 1000 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCYC8 is at least 1,000 ns"
    steps:
      - &read_80 [{init: {bus: 80}}, {data: [0x5A, 0x22]}, {command: 0}, {set: {CS: 0, A0: 1}}, {wait: 1us}]
      - [{set: {E: 0}}, {wait: 300ns}, {set: {E: 1}}, {wait: 700ns}]
      - [{set: {E: 0}}, {wait: 500ns}, {set: {E: 1}}, {wait: 1us}]
      - read: 0x22

  - name: 80 read cycle of 999 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCYC8 is at least 1,000 ns"
    steps:
      - *read_80
      - [{set: {E: 0}}, {wait: 300ns}, {set: {E: 1}}, {wait: 699ns}]
      - [{set: {E: 0}}, {wait: 500ns}, {set: {E: 1}}, {wait: 1us}]
      - expect: {violation: cycle-time}

  - name: 80 write pulse of 200 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCC8 is at least 200 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 200ns}, {set: {RW: 1}}, {wait: 1us}]
      - *written

  - name: 80 write pulse of 199 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCC8 is at least 200 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 199ns}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: pulse-width}

  - name: 80 read pulse of 200 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCC8 is at least 200 ns"
    steps:
      - *read_80
      - [{set: {E: 0}}, {wait: 200ns}, {set: {E: 1}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 80 read pulse of 199 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tCC8 is at least 200 ns"
    steps:
      - *read_80
      - [{set: {E: 0}}, {wait: 199ns}, {set: {E: 1}}, {wait: 1us}]
      - expect: {violation: pulse-width}

  - name: 80 write A0 setup of 20 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *write_80
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 20ns}]
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 1us}]
      - *written

  - name: 80 write A0 setup of 19 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *write_80
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 19ns}]
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 80 write A0 hold of 10 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 10ns}, {set: {A0: 0}}, {wait: 1us}]
      - *written

  - name: 80 write A0 hold of 9 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 9ns}, {set: {A0: 0}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 80 write CS setup of 20 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *write_80
      - [{set: {CS: 1}}, {wait: 1us}, {set: {CS: 0}}, {wait: 20ns}]
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 1us}]
      - *written

  - name: 80 write CS setup of 19 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *write_80
      - [{set: {CS: 1}}, {wait: 1us}, {set: {CS: 0}}, {wait: 19ns}]
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 80 write CS hold of 10 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 10ns}, {set: {CS: 1}}, {wait: 1us}]
      - *written

  - name: 80 write CS hold of 9 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 9ns}, {set: {CS: 1}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 80 read A0 setup of 20 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *read_80
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 20ns}]
      - [{set: {E: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 80 read A0 setup of 19 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAW8 is at least 20 ns"
    steps:
      - *read_80
      - [{set: {A0: 0}}, {wait: 1us}, {set: {A0: 1}}, {wait: 19ns}]
      - [{set: {E: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: 80 read A0 hold of 10 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *read_80
      - [{set: {E: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 10ns}, {set: {A0: 0}}, {wait: 1us}]
      - read: [0x5A, 0x22]

  - name: 80 read A0 hold of 9 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tAH8 is at least 10 ns"
    steps:
      - *read_80
      - [{set: {E: 0}}, {wait: 1us}, {set: {E: 1}}, {wait: 9ns}, {set: {A0: 0}}, {wait: 1us}]
      - expect: {violation: address-hold}

  - name: 80 data setup of 80 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tDS8 is at least 80 ns"
    steps:
      - *write_80
      - [{set: {DB: 0xA5}}, {set: {RW: 0}}, {wait: 1us}, {set: {DB: 0x5A}}, {wait: 80ns}, {set: {RW: 1}}, {wait: 1us}]
      - *written

  - name: 80 data setup of 79 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tDS8 is at least 80 ns"
    steps:
      - *write_80
      - [{set: {DB: 0xA5}}, {set: {RW: 0}}, {wait: 1us}, {set: {DB: 0x5A}}, {wait: 79ns}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: data-setup}

  - name: 80 data hold of 10 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tDH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 10ns}, {set: {DB: 0xA5}}, {wait: 1us}]
      - *written

  - name: 80 data hold of 9 ns
    checks: "Rule, Read/Write timing for the 80-port MPU: tDH8 is at least 10 ns"
    steps:
      - *write_80
      - [{set: {RW: 0}}, {wait: 1us}, {set: {RW: 1}}, {wait: 9ns}, {set: {DB: 0xA5}}, {wait: 1us}]
      - expect: {violation: data-hold}

  - name: A0 changes in a strobe, 68 bus
    checks: "Rule, Read/Write timing for the 68-port MPU: the address must be steady from before the strobe until after it"
    steps:
      - [*write_68, {set: {E: 1}}, {wait: 500ns}, {set: {A0: 0}}, {wait: 500ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: A0 changes in a strobe, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: the address must be steady from before the strobe until after it"
    steps:
      - [*write_80, {set: {RW: 0}}, {wait: 500ns}, {set: {A0: 0}}, {wait: 500ns}, {set: {RW: 1}}, {wait: 1us}]
      - expect: {violation: address-setup}

  - name: a read soon after a write, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: tCYC8 is at least 1,000 ns, from WR to RD as well"
    steps:
      - [*write_80, {set: {RW: 0}}, {wait: 300ns}, {set: {RW: 1}}, {wait: 100ns}, {set: {DB: z}}, {wait: 599ns}]
      - [{set: {E: 0}}, {wait: 300ns}, {set: {E: 1}}, {wait: 1us}]
      - expect: {violation: cycle-time}

  - name: a chip that is not selected
    checks: "Rule, Read/Write timing for the 68-port MPU: times are judged for each chip only while it is selected"
    steps:
      - [*write_68, {set: {CS: 1}}, {wait: 1us}]
      - repeat: {times: 3, steps: [{set: {E: 1, A0: 0}}, {wait: 50ns}, {set: {E: 0, A0: 1}}, {wait: 50ns}]}
      - [{wait: 1us}, {set: {DB: z}}, {command: 0}, {read: [0, 0]}]

  - name: two chips in turn
    checks: "Rule, Read/Write timing for the 68-port MPU: the cycle time is judged for each chip"
    config: {panel: 122x32, clock: oa}
    steps:
      - [init, {set: {A0: 1, RW: 0, DB: 0x5A}}, {wait: 1us}]
      - [{set: {E1: 1}}, {wait: 250ns}, {set: {E1: 0}}, {wait: 250ns}]
      - [{set: {E2: 1}}, {wait: 250ns}, {set: {E2: 0}}, {wait: 1us}, {set: {DB: z}}]
      - [{select: 1}, {read: 0x5A}, {select: 2}, {read: 0x5A}]

  - name: a strobe active at power-on
    checks: "Project-defined: a strobe that is active at power-on reaches the chip but is not judged"
    steps:
      - [{set: {E: 1, A0: 1}}, {wait: 500ns}, {set: {A0: 0, DB: 0xAF}}, {wait: 60ns}, {set: {E: 0}}]
      - [{wait: 5ns}, {set: {DB: z}}, {wait: 2us}]
      - status: {off: 0}

  - name: a strobe active at RES
    checks: "Project-defined: a strobe that is active at an edge of RES reaches the chip but is not judged"
    steps:
      - [{wait: 10us}, {set: {RES: 0}}, {wait: 1us}, {set: {DB: 0xAF}}, {wait: 60ns}, {set: {E: 1, RW: 1}}]
      - [{wait: 5ns}, {set: {DB: z}}, {wait: 2us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {pins: {DB: 0xD0}}

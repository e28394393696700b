# Data reads, and what does and does not load the data register that they come from.
format: 1
chip: hd44780
tests:
  - name: a write does not load the register
    checks: "Project-defined: a read straight after a write returns the byte written, and the next read is right"
    steps:
      - wait: 15ms
      - data: "abcd"
      - command: 0x80
      - data: "X"
      - read: "X"
      - expect: {violation: read-after-write}
      - read: "cd"
      - command: 0x80
      - read: "Xbcd"

  - name: a CGRAM write does not load the register
    checks: "Project-defined: a read straight after a write returns the byte written"
    steps:
      - wait: 15ms
      - command: 0x40
      - data: 0x15
      - read: 0x15
      - expect: {violation: read-after-write}
      - read: 0x00

  - name: other instructions do not load the register
    checks: "Project-defined: only an address set, a cursor shift in DDRAM and a read load the data register"
    steps:
      - wait: 15ms
      - data: "X"
      - command: [0x00, 0x06, 0x0C, 0x18, 0x1C, 0x38]
      - read: "X"
      - expect: {violation: read-after-write}

  - name: home leaves the register alone
    checks: "Project-defined: Home leaves the data register alone"
    steps:
      - wait: 15ms
      - data: "abc"
      - command: [0x82, 0x02]
      - read: "cbc"

  - name: clear leaves the register alone
    checks: "Project-defined: Clear leaves the data register alone"
    steps:
      - wait: 15ms
      - data: "abc"
      - command: [0x82, 0x01]
      - read: "c  "

  - name: a cursor shift in CGRAM leaves the register alone
    checks: "Project-defined: a cursor shift in CGRAM steps AC and leaves the data register alone"
    steps:
      - wait: 15ms
      - command: 0x40
      - data: [0x01, 0x02, 0x03]
      - command: [0x40, 0x14]
      - read: [0x01, 0x03]

  - name: a read while busy
    checks: "Project-defined: a data read while busy returns the data register, and is otherwise dropped"
    steps:
      - wait: 15ms
      - data: "abc"
      - command: 0x80
      - host: {pace: none}
      - read: "aa"
      - expect: {violation: read-while-busy}
      - wait: 38us
      - status: {busy: 0, address: 1}
      - read: "b"

  - name: a dropped write misses the register
    checks: "Project-defined: a byte completed while busy is dropped"
    steps:
      - wait: 15ms
      - data: "a"
      - command: 0x80
      - host: {pace: none}
      - command: 0x0C
      - data: "X"
      - expect: {violation: write-while-busy}
      - wait: 38us
      - read: "a"

  - name: a status read that becomes a data read just after BF falls
    checks: "Project-defined: a read that is under way follows RS"
    config: {fosc: 250kHz}
    steps:
      - [wait: 15001us, set: {RS: 1, DB: 0x61}, wait: 1us, set: {E: 1}, wait: 1us, set: {E: 0}]
      - [wait: 1us, set: {RS: 0, RW: 1, DB: z}, wait: 1us, set: {E: 1}]
      - [wait: 35010ns, set: {RS: 1}]   # BF falls on the tenth tick, at 15,040 us
      - [wait: 300ns, expect: {pins: {DB: 0x61}, violation: address-setup}]

# Commands that the interface reset cuts off. Only a host that breaks a rule can show this, so each test expects that.
format: 1
chip: bc7278
tests:
  - name: 15 bits are dropped
    checks: "3. Interface Reset Mechanism: the bits received are dropped, and the next is the first of a new command"
    steps:
      - command: [0x1B, 0x01]
      - bits: "0001 1101  0000 000"
      - wait: 28.1ms
      - expect: {violation: command-cut-off}
      - command: [0x1B, 0x12]
      - expect: {text: "12"}

  - name: back in step
    checks: "3. Interface Reset Mechanism: after a corrupted command, a pause of over two scans lets the next be received"
    steps:
      - bits: "1"
      - command: [0x1B, 0x08]   # received as 8D 84, with one bit over
      - wait: 30ms
      - command: [0x1B, 0x13]
      - expect: {violation: command-cut-off, text: " 3"}

  - name: MOSI does not restart it
    checks: "3. Interface Reset Mechanism: only a change of CLK holds off the reset"
    steps:
      - bits: "0"
      - [{wait: 15ms}, {set: {MOSI: 1}}, {wait: 14ms}]
      - command: [0x1B, 0x07]
      - expect: {violation: command-cut-off, text: "7"}

  - name: a pause just over 28 ms
    checks: "3. Interface Reset Mechanism: a pause of 28.1 ms drops a stray bit, wherever in the scan it starts"
    steps:
      - wait: 66.05ms
      - repeat:
          times: 20
          steps:
            - [bits: "1", wait: 28.1ms, command: [0x1B, 0x04]]
            - expect: {violation: command-cut-off, text: "4"}
            - command: [0x1D, 0xFF]

  - name: CLK rests low
    checks: "3. Interface Reset Mechanism: the reset comes whichever level CLK rests at"
    steps:
      - bits: "111"
      - [wait: 10us, set: {CLK: 0, MOSI: 0}, wait: 29ms, set: {CLK: 1}, wait: 10us]   # this rise is the first bit of 1BH
      - bits: "001 1011  0000 0110"
      - expect: {violation: command-cut-off, text: "6"}

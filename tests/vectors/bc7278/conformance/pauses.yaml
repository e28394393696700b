# The pauses that must not reset the interface. The scan is held to 5 %, so two scans take at least 26.6 ms.
format: 1
chip: bc7278
tests:
  - name: a pause within a command
    checks: "3. Interface Reset Mechanism: a silence of under two scans loses nothing, wherever in the scan it starts"
    steps:
      - repeat:
          times: 14
          steps:
            - [bits: "0001 1011", wait: 26.5ms, bits: "0000 0111", expect: {text: "7"}]
            - [bits: "0", wait: 26.5ms, bits: "001 1011  0000 001", wait: 26.5ms, bits: "0", expect: {text: "2"}]

  - name: either edge restarts the time
    checks: "3. Interface Reset Mechanism: the two scans count from the last change of CLK, be it a rise or a fall"
    steps:
      - bits: "0001"
      - [wait: 26.5ms, set: {CLK: 0, MOSI: 1}]
      - [wait: 26.5ms, set: {CLK: 1}]
      - [wait: 26.5ms, bits: "011  0000 0111"]
      - expect: {text: "7"}

  - name: the map goes on after a pause
    checks: "3. Interface Reset Mechanism: a silence of under two scans does not restart the key map"
    steps:
      - [press: [S7, S5], wait: 100ms, bits: "1111 1111", wait: 26.5ms]
      - [bits: "1", expect: {pins: {MISO: 0}}, bits: "1", expect: {pins: {MISO: 1}}]
      - [bits: "1", expect: {pins: {MISO: 0}}, bits: "1 1111", keys: [S7, S5]]

  - name: between commands
    checks: "2. Timing: a pause of over 28 ms between commands is recommended, and loses nothing"
    steps:
      - command: [0x1B, 0x01]
      - wait: 60ms
      - command: [0x1B, 0x12]
      - expect: {text: "12"}

  - name: the registers outlast a reset
    checks: "3. Interface Reset Mechanism: the reset clears only the bits that the port has received"
    steps:
      - [press: S4, command: [0x1D, 0x00, 0x10, 0x0F, 0x18, 0x04], wait: 100ms]
      - repeat: {times: 8, steps: [keys: [S4], wait: 28.1ms]}
      - expect: {text: "8.8.8.8.", within: 700ms}
      - expect: {segments: [0xF0, 0xFF, 0x00, 0xFF], within: 700ms}

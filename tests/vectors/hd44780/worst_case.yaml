# At 100 kHz the instructions take the longest times of the TC1602A's sheet: 100 us, and 4.1 ms for Clear and Home.
# A strobe takes 2 us, so each wait here is 2 us less than the time from one fall of E to the next.
format: 1
chip: hd44780
config: {fosc: 100kHz}
tests:
  - name: the typical time after a byte
    checks: "Rule, COMMAND TABLE note 2: a driver that waits 38 us after each byte loses characters"
    steps:
      - &start [init, host: {pace: none}]
      - [data: "A", wait: 36us, data: "B", wait: 36us, data: "C", wait: 36us, data: "D"]
      - expect: {violation: write-while-busy, text: ["AD", ""]}

  - name: the typical time after clear and home
    checks: "Rule, COMMAND TABLE note 2: a driver that waits 1.52 ms after Clear or Home loses the next byte"
    steps:
      - [*start, command: 0x01, wait: 1518us, data: "A"]
      - expect: {violation: write-while-busy, text: ["", ""]}
      - [command: 0x02, wait: 1518us, data: "A"]
      - expect: {violation: write-while-busy, text: ["", ""]}

  - name: a tick short of the longest times
    checks: "Rule, COMMAND TABLE note 2: 90 us and 4.09 ms are not enough"
    steps:
      - [*start, data: "A", wait: 88us, data: "B", wait: 100us]
      - expect: {violation: write-while-busy}
      - [command: 0x01, wait: 4088us, data: "C"]
      - expect: {violation: write-while-busy}

  - name: the longest times
    checks: "Rule, COMMAND TABLE note 2: a driver that waits 100 us, and 4.1 ms after Clear and Home, breaks no rule"
    steps:
      - *start
      - repeat:
          times: 10  # each round meets the oscillator 1 us later
          steps:
            - [command: 0x01, wait: 4098us, data: "a", wait: 98us, data: "k", wait: 98us]
            - [command: 0x02, wait: 4098us, data: "o", wait: 99us]
      - expect: {text: ["ok", ""], hints: []}

  - name: the reset is slower too
    checks: "Project-defined: at 100 kHz the reset takes 27 ms, so a driver that waits only 15 ms finds the chip busy"
    steps:
      - [host: {pace: none}, wait: 15ms, command: 0x38, expect: {violation: write-while-busy}]
      - [wait: 12ms, status: {busy: 0}]

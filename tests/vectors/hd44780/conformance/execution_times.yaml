# Each instruction must be over at the time in the command table, and may be over sooner. A status read samples 2 us
# after the strobe before it. The rounds meet the oscillator at different phases.
format: 1
chip: hd44780
tests:
  - name: 190 kHz
    checks: "COMMAND TABLE: at 190 kHz Clear and Home are over in 2.16 ms, and all else in 53 us"
    config: {fosc: 190kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - repeat:
          times: 4
          steps:
            - [command: 0x38, &short_190 [wait: 51us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x01, &long_190 [wait: 2158us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x02, *long_190, command: 0x03, *long_190]
            - [command: 0x04, *short_190, command: 0x06, *short_190, command: 0x08, *short_190, command: 0x0F, *short_190]
            - [command: 0x10, *short_190, command: 0x14, *short_190, command: 0x18, *short_190, command: 0x1C, *short_190]
            - [command: 0x41, *short_190, data: 0x02, *short_190, command: 0x41, *short_190, read: 0x02, *short_190]
            - [command: 0x81, *short_190, data: 0x01, *short_190, command: 0x81, *short_190, read: 0x01, *short_190]

  - name: 270 kHz
    checks: "COMMAND TABLE: at 270 kHz Clear and Home are over in 1.52 ms, and all else in 38 us"
    config: {fosc: 270kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - repeat:
          times: 4
          steps:
            - [command: 0x38, &short_270 [wait: 36us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x01, &long_270 [wait: 1518us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x02, *long_270, command: 0x03, *long_270]
            - [command: 0x04, *short_270, command: 0x06, *short_270, command: 0x08, *short_270, command: 0x0F, *short_270]
            - [command: 0x10, *short_270, command: 0x14, *short_270, command: 0x18, *short_270, command: 0x1C, *short_270]
            - [command: 0x41, *short_270, data: 0x02, *short_270, command: 0x41, *short_270, read: 0x02, *short_270]
            - [command: 0x81, *short_270, data: 0x01, *short_270, command: 0x81, *short_270, read: 0x01, *short_270]

  - name: 350 kHz
    checks: "COMMAND TABLE: at 350 kHz Clear and Home are over in 1.18 ms, and all else in 29 us"
    config: {fosc: 350kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - repeat:
          times: 4
          steps:
            - [command: 0x38, &short_350 [wait: 27us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x01, &long_350 [wait: 1178us, status: {busy: 0}, wait: 300ns]]
            - [command: 0x02, *long_350, command: 0x03, *long_350]
            - [command: 0x04, *short_350, command: 0x06, *short_350, command: 0x08, *short_350, command: 0x0F, *short_350]
            - [command: 0x10, *short_350, command: 0x14, *short_350, command: 0x18, *short_350, command: 0x1C, *short_350]
            - [command: 0x41, *short_350, data: 0x02, *short_350, command: 0x41, *short_350, read: 0x02, *short_350]
            - [command: 0x81, *short_350, data: 0x01, *short_350, command: 0x81, *short_350, read: 0x01, *short_350]

  - name: 270 kHz, hd44780u
    checks: "HD44780U table 6: BF does not wait for tADD"
    config: {variant: hd44780u}
    steps:
      - [init, host: {pace: none}]
      - repeat:
          times: 4
          steps:
            - [command: 0x01, *long_270, command: 0x02, *long_270]
            - [data: "A", *short_270, wait: 6us, command: 0x80, *short_270, read: "A", *short_270, wait: 6us]

  - name: the longest times
    checks: "COMMAND TABLE note 2: a host that never polls may wait 4.1 ms after Clear and Home, and 100 us after all else"
    config: {fosc: 190kHz}
    steps:
      - [wait: 15ms, host: {pace: none}]
      - [command: 0x38, wait: 100us, command: 0x0C, wait: 100us, command: 0x01, wait: 4.1ms]
      - [data: "a", wait: 100us, data: "k", wait: 100us, command: 0x02, wait: 4.1ms, data: "o", wait: 100us]
      - expect: {text: ["ok", ""]}

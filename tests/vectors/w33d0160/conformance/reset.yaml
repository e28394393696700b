# Power-on and RST. Every segment is lit for about 2 s, which these tests take to be from 1.8 to 2.2 s.
format: 1
chip: w33d0160
tests:
  - name: the panel at power-on
    checks: "Section 2.1: every segment is lit for about 2 s, and then all 160 dots are 0"
    steps:
      - &lit_then_dark
        - repeat: {times: 4, steps: [wait: 418ms, expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}]}
        - wait: 400ms
        - expect: {text: ""}

  - name: the time at power-on
    checks: "Section 2.1: the clock starts from 1 January at 00:00"
    steps:
      - wait: 1ms
      - read: {month: 1, day: 1, hour: 0, minute: 0, second: 0, leap: 0}
      - &clock [set: {MS: 0}, wait: 2500ms]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - expect: {text: "   1  1   00 00 04  .", within: 5s}

  - name: the other bits at power-on
    checks: "Section 1.3: both control bits start at 0, and so does the write address"
    steps:
      - *clock
      - bits: "11100000"
      - expect: {text: "7  1  1   00 00 04  .", within: 5s}

  - name: RST clears the dots
    checks: "Section 2.2: RST lights every segment for about 2 s, and clears all 160 dots"
    steps:
      - wait: 2500ms
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - &reset [wait: 1us, set: {RST: 0}, wait: 1us, set: {RST: 1}]
      - *lit_then_dark

  - name: RST in clock mode
    checks: "Section 2.2: RST lights every segment in clock mode too, and whatever bit 160 was"
    steps:
      - *clock
      - [write: {blank: 1}, *reset]
      - repeat: {times: 4, steps: [wait: 418ms, expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}]}
      - expect: {text: "   1  1   00 00 06  .", within: 7s}

  - name: RST clears the control bits
    checks: "Section 2.2: RST returns bits 160 and 161 and the write address to 0"
    steps:
      - *clock
      - write: {blank: 1, hide_clock: 1}
      - [*reset, wait: 2500ms]
      - bits: "11100000"
      - expect: {text: "7  1  1   00 00 07  .", within: 6s}

  - name: RST resets the read address
    checks: "Section 2.2: the first read after RST is of address 0"
    steps:
      - wait: 2500ms
      - read_bits: "100"
      - [*reset, wait: 2500ms]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: RST ends adjusting
    checks: "Section 2.2: no field is selected after RST"
    steps:
      - *clock
      - [tap: [MODE, MODE], *reset, wait: 2500ms]
      - [tap: SET, read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}]
      - [tap: [MODE, SET], read: {month: 2, day: 1, hour: 0, minute: 0, leap: 0}]

  - name: RST keeps the time
    checks: "Section 2.2: RST spares the clock, which runs on"
    steps:
      - *clock
      - tap: [MODE, SET, MODE, SET, MODE, SET, MODE, SET, MODE, SET]
      - [wait: 3100ms, set: {RST: 0}, wait: 2100ms, set: {RST: 1}, wait: 2400ms]
      - read: {month: 2, day: 2, hour: 1, minute: 1, second: 7, leap: 1}
      - [set: {H12: 1}, expect: {text: "   2  2   01 01 08", within: 2s}]

  - name: a pulse of 1 us
    checks: "AC CHARACTERISTICS: RST low for 1 us resets the chip"
    steps:
      - wait: 2500ms
      - write: {digits: "1"}
      - [*reset, *lit_then_dark]

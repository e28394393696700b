# Reading the time, and what returns the read address to 0.
format: 1
chip: w33d0160
tests:
  - name: order of the fields
    checks: "Section 1.1.2: the month, day, hour, minute, second and leap count each take eight addresses"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 24, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 19, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 47, steps: [tap: SET]}]
      - tap: [MODE, SET, SET, SET]
      - [tap: MODE, wait: 6400ms]
      - read_bits: "01001000 10100100 10011000 11100010 01100000 11000000"

  - name: wrap
    checks: "Section 1.2.3: the clock after the 48th gives the month again"
    steps:
      - *clock
      - tap: [MODE, SET, SET, MODE, SET]
      - repeat: {times: 6, steps: [read_bits: "11000000 01000000 00000000 00000000 00000000 00000000"]}

  - name: the dots cannot be read
    checks: "Section 1: the read port gives only the time, and neither port disturbs what the other holds"
    steps:
      - wait: 2500ms
      - write: {digits: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - repeat: {times: 4, steps: [read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}]}
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.", within: 100ms}

  - name: a pause keeps the address
    checks: "Section 1.2.3: each clock gives the next bit, however long the host pauses"
    steps:
      - wait: 2500ms
      - read_bits: "100"
      - wait: 3s
      - read_bits: "00000 10000000 00000000"

  - name: a write resets the address
    checks: "Section 1.2.1: the first read after a write is of address 0"
    steps:
      - wait: 2500ms
      - read_bits: "100"
      - bits: "0"
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - read_bits: "10000000 10000000 0"
      - write: {digits: "1"}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: a dummy write at the last address
    checks: "Section 1.2.3: one dummy write returns the read address to 0 from wherever it stands"
    steps:
      - wait: 2500ms
      - &to_the_last_bit {repeat: {times: 47, steps: [set: {RCLK: 0}, wait: 1us, set: {RCLK: 1}, wait: 1us]}}
      - bits: "0"
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: MS active high
    checks: "Section 1.2.3: the fall of MS returns the read address to 0, and its rise does not"
    steps:
      - set: {MS: 1}
      - wait: 2500ms
      - read_bits: "100"
      - [set: {MS: 0}, wait: 1us]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - read_bits: "100"
      - [set: {MS: 1}, wait: 1us]
      - read_bits: "00000 10000000 0"
      - [set: {MS: 0}, wait: 1us, *to_the_last_bit]
      - [set: {MS: 1}, wait: 1us, set: {MS: 0}, wait: 1us]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

  - name: MS active low
    checks: "Table 1: with the other mask option, it is the rise of MS that returns the read address to 0"
    config: {ms_active: low}
    steps:
      - set: {MS: 0}
      - wait: 2500ms
      - read_bits: "100"
      - [set: {MS: 1}, wait: 1us]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - read_bits: "100"
      - [set: {MS: 0}, wait: 1us]
      - read_bits: "00000 10000000 0"
      - [set: {MS: 1}, wait: 1us, *to_the_last_bit]
      - [set: {MS: 0}, wait: 1us, set: {MS: 1}, wait: 1us]
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}

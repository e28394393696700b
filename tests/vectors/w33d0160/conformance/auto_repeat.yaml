# SET held down. The first repeat may come as the 2 s end or one interval later, so these tests skip the lowest bit
# of a field, and accept either of two values. A dummy write returns the read port to its first bit.
format: 1
chip: w33d0160
tests:
  - name: under 2 s
    checks: "AC CHARACTERISTICS: a press of up to 1,999 ms adds only one"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - tap: MODE
      - [press: SET, wait: 1999ms, release: SET, wait: 40ms, read: {month: 2}]
      - [press: SET, wait: 1999ms, release: SET, wait: 40ms, read: {month: 3}]

  - name: every 125 ms
    checks: "AC CHARACTERISTICS: after 2 s, a held SET adds one every 125 ms"
    steps:
      - *clock
      - [tap: [MODE, MODE, MODE, MODE], press: SET, wait: 2230ms]
      - &to_the_minute
        - bits: "0"
        - repeat: {times: 25, steps: &skip_a_bit [set: {RCLK: 0}, wait: 1us, set: {RCLK: 1}, wait: 1us]}
      - read_bits: "1000000"  # 2 or 3
      - [wait: 250ms, *to_the_minute, read_bits: "0100000"]  # 4 or 5
      - [wait: 250ms, *to_the_minute, read_bits: "1100000"]  # 6 or 7
      - [wait: 1500ms, *to_the_minute, read_bits: "0011000"]  # 18 or 19
      - [wait: 5s, *to_the_minute, read_bits: "0011010"]  # 58 or 59

  - name: the month
    checks: "Section 1.4.1: SET speeds up the month when it is held for over 2 s"
    steps:
      - *clock
      - [tap: MODE, press: SET, wait: 2855ms]
      - [*skip_a_bit, read_bits: "0010000"]  # 8 or 9

  - name: the day
    checks: "Section 1.4.1: SET speeds up the day when it is held for over 2 s"
    steps:
      - *clock
      - [tap: [MODE, MODE], press: SET, wait: 2855ms]
      - [repeat: {times: 9, steps: *skip_a_bit}, read_bits: "0010000"]  # 8 or 9

  - name: the hour
    checks: "Section 1.4.1: SET speeds up the hour when it is held for over 2 s"
    steps:
      - *clock
      - [tap: [MODE, MODE, MODE], press: SET, wait: 2980ms]
      - [repeat: {times: 17, steps: *skip_a_bit}, read_bits: "0010000"]  # 8 or 9

  - name: the leap count
    checks: "Section 1.4.1: SET speeds up the leap count when it is held for over 2 s"
    steps:
      - *clock
      - [tap: [MODE, MODE, MODE, MODE, MODE], press: SET, wait: 2230ms]
      - [repeat: {times: 41, steps: *skip_a_bit}, read_bits: "1000000"]  # 2 or 3

  - name: released
    checks: "Section 1.4.1: the repeats end with the release, and the next press is a slow one again"
    steps:
      - *clock
      - [tap: [MODE, MODE, MODE, MODE], press: SET, wait: 2300ms, release: SET, wait: 40ms, wait: 2s]
      - [press: SET, wait: 1500ms, release: SET, wait: 40ms]
      - [repeat: {times: 27, steps: *skip_a_bit}, read_bits: "00000"]  # under 8

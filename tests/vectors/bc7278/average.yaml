# The average of MOSI, to the clock. Each row is one bit of a write to digit 0. Its comment gives the
# clocks, at 48 MHz, for which MOSI has one level and then the other while CLK is low.
format: 1
chip: bc7278
tests:
  - name: a majority of one
    checks: "Project-defined: the rise takes the level that MOSI had on more clocks"
    steps:
      - [bits: "0000 0000", wait: 5010ns]
      - [set: {CLK: 0, MOSI: 0}, wait: 62ns, set: {MOSI: 1}, wait: 42ns, set: {CLK: 1}, wait: 19896ns]  # 3, then 2
      - [set: {CLK: 0, MOSI: 1}, wait: 62ns, set: {MOSI: 0}, wait: 42ns, set: {CLK: 1}, wait: 19896ns]  # 3, then 2
      - [set: {CLK: 0, MOSI: 0}, wait: 833ns, set: {MOSI: 1}, wait: 813ns, set: {CLK: 1}, wait: 18354ns]  # 40, then 39
      - [set: {CLK: 0, MOSI: 1}, wait: 833ns, set: {MOSI: 0}, wait: 813ns, set: {CLK: 1}, wait: 18354ns]  # 40, then 39
      - [set: {CLK: 0, MOSI: 0}, wait: 42ns, set: {MOSI: 1}, wait: 62ns, set: {CLK: 1}, wait: 19896ns]  # 2, then 3
      - [set: {CLK: 0, MOSI: 1}, wait: 42ns, set: {MOSI: 0}, wait: 62ns, set: {CLK: 1}, wait: 19896ns]  # 2, then 3
      - [set: {CLK: 0, MOSI: 0}, wait: 812ns, set: {MOSI: 1}, wait: 834ns, set: {CLK: 1}, wait: 18354ns]  # 39, then 40
      - [set: {CLK: 0, MOSI: 1}, wait: 812ns, set: {MOSI: 0}, wait: 834ns, set: {CLK: 1}, wait: 18354ns]  # 39, then 40
      - expect: {segments: [0xA5]}   # the data was 01011010

  - name: a tie
    checks: "Project-defined: if the balance is 0, the rise takes the last level of MOSI"
    steps:
      - [bits: "0000 0000", wait: 5010ns]
      - [set: {CLK: 0, MOSI: 0}, wait: 21ns, set: {MOSI: 1}, wait: 21ns, set: {CLK: 1}, wait: 19958ns]  # 1, then 1
      - [set: {CLK: 0, MOSI: 1}, wait: 21ns, set: {MOSI: 0}, wait: 21ns, set: {CLK: 1}, wait: 19958ns]  # 1, then 1
      - [set: {CLK: 0, MOSI: 0}, wait: 42ns, set: {MOSI: 1}, wait: 41ns, set: {CLK: 1}, wait: 19917ns]  # 2, then 2
      - [set: {CLK: 0, MOSI: 1}, wait: 42ns, set: {MOSI: 0}, wait: 41ns, set: {CLK: 1}, wait: 19917ns]  # 2, then 2
      - [set: {CLK: 0, MOSI: 0}, wait: 833ns, set: {MOSI: 1}, wait: 834ns, set: {CLK: 1}, wait: 18333ns]  # 40, then 40
      - [set: {CLK: 0, MOSI: 1}, wait: 833ns, set: {MOSI: 0}, wait: 834ns, set: {CLK: 1}, wait: 18333ns]  # 40, then 40
      - [set: {CLK: 0, MOSI: 0}, wait: 2646ns, set: {MOSI: 1}, wait: 2646ns, set: {CLK: 1}, wait: 14708ns]  # 127, then 127
      - [set: {CLK: 0, MOSI: 1}, wait: 2646ns, set: {MOSI: 0}, wait: 2646ns, set: {CLK: 1}, wait: 14708ns]  # 127, then 127
      - expect: {segments: [0x55]}   # the data was 10101010

  - name: the limits
    checks: "Project-defined: the balance stops at 127 and at -127"
    steps:
      - [bits: "0000 0000", wait: 5010ns]
      - [set: {CLK: 0, MOSI: 0}, wait: 4167ns, set: {MOSI: 1}, wait: 2625ns, set: {CLK: 1}, wait: 13208ns]  # 200, then 126
      - [set: {CLK: 0, MOSI: 1}, wait: 4167ns, set: {MOSI: 0}, wait: 2625ns, set: {CLK: 1}, wait: 13208ns]  # 200, then 126
      - [set: {CLK: 0, MOSI: 0}, wait: 4167ns, set: {MOSI: 1}, wait: 2645ns, set: {CLK: 1}, wait: 13188ns]  # 200, then 127
      - [set: {CLK: 0, MOSI: 1}, wait: 4167ns, set: {MOSI: 0}, wait: 2645ns, set: {CLK: 1}, wait: 13188ns]  # 200, then 127
      - [set: {CLK: 0, MOSI: 0}, wait: 2646ns, set: {MOSI: 1}, wait: 2625ns, set: {CLK: 1}, wait: 14729ns]  # 127, then 126
      - [set: {CLK: 0, MOSI: 1}, wait: 2646ns, set: {MOSI: 0}, wait: 2625ns, set: {CLK: 1}, wait: 14729ns]  # 127, then 126
      - [set: {CLK: 0, MOSI: 0}, wait: 2667ns, set: {MOSI: 1}, wait: 2645ns, set: {CLK: 1}, wait: 14688ns]  # 128, then 127
      - [set: {CLK: 0, MOSI: 1}, wait: 2667ns, set: {MOSI: 0}, wait: 2645ns, set: {CLK: 1}, wait: 14688ns]  # 128, then 127
      - expect: {segments: [0x99]}   # the data was 01100110

  - name: CLK falls on the first clock
    checks: "Project-defined: the average counts from the fall of CLK, however soon after power-on that comes"
    steps:
      - wait: 10ns
      - [set: {CLK: 0, MOSI: 0}, wait: 833ns, set: {MOSI: 1}, wait: 813ns, set: {CLK: 1}, wait: 18354ns]  # 40, then 39
      - bits: "001 1011  0000 0111"
      - expect: {text: "7"}

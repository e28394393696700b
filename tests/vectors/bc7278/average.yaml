# The average of MOSI, to the clock. A row that lowers CLK is one bit. Its comment, if it has one, gives
# the clocks, at 48 MHz, for which MOSI has one level and then the other while CLK is low.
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

  - name: CLK falls on the first clock
    checks: "Project-defined: the average counts from the fall of CLK, however soon after power-on that comes"
    steps:
      - wait: 10ns
      - [set: {CLK: 0, MOSI: 0}, wait: 833ns, set: {MOSI: 1}, wait: 813ns, set: {CLK: 1}, wait: 18354ns]  # 40, then 39
      - bits: "001 1011  0000 0111"
      - expect: {text: "7"}

  - name: no limit at 50 kHz
    checks: "Project-defined: the balance has no limit, so six clocks decide a low phase of any length"
    steps:
      - [bits: "0001 1011  0000", wait: 5us]
      - [set: {CLK: 0, MOSI: 0}, wait: 5125ns, set: {MOSI: 1}, wait: 5us, set: {CLK: 1}, wait: 10us]
      - [set: {CLK: 0, MOSI: 1}, wait: 5125ns, set: {MOSI: 0}, wait: 5us, set: {CLK: 1}, wait: 10us]
      - [set: {CLK: 0, MOSI: 0}, wait: 5us, set: {MOSI: 1}, wait: 5125ns, set: {CLK: 1}, wait: 10us]
      - [set: {CLK: 0, MOSI: 1}, wait: 5us, set: {MOSI: 0}, wait: 5125ns, set: {CLK: 1}, wait: 10us]
      - expect: {text: "6"}

  - name: no limit at 10 kHz
    checks: "Project-defined: the balance has no limit, so six clocks decide a low phase of any length"
    steps:
      - [bits: "0001 1011  0000", wait: 5us]
      - [set: {CLK: 0, MOSI: 0}, wait: 25125ns, set: {MOSI: 1}, wait: 25us, set: {CLK: 1}, wait: 50us]
      - [set: {CLK: 0, MOSI: 1}, wait: 25125ns, set: {MOSI: 0}, wait: 25us, set: {CLK: 1}, wait: 50us]
      - [set: {CLK: 0, MOSI: 0}, wait: 25us, set: {MOSI: 1}, wait: 25125ns, set: {CLK: 1}, wait: 50us]
      - [set: {CLK: 0, MOSI: 1}, wait: 25us, set: {MOSI: 0}, wait: 25125ns, set: {CLK: 1}, wait: 50us]
      - expect: {text: "6"}

  - name: no limit at 1 kHz
    checks: "Project-defined: the balance has no limit, so six clocks decide a low phase of any length"
    steps:
      - [bits: "0001 1011  0000", wait: 5us]
      - [set: {CLK: 0, MOSI: 0}, wait: 250125ns, set: {MOSI: 1}, wait: 250us, set: {CLK: 1}, wait: 500us]
      - [set: {CLK: 0, MOSI: 1}, wait: 250125ns, set: {MOSI: 0}, wait: 250us, set: {CLK: 1}, wait: 500us]
      - [set: {CLK: 0, MOSI: 0}, wait: 250us, set: {MOSI: 1}, wait: 250125ns, set: {CLK: 1}, wait: 500us]
      - [set: {CLK: 0, MOSI: 1}, wait: 250us, set: {MOSI: 0}, wait: 250125ns, set: {CLK: 1}, wait: 500us]
      - expect: {text: "6"}

  - name: no limit at 250 Hz
    checks: "Project-defined: the balance has no limit, so six clocks decide a low phase of any length"
    steps:
      - [bits: "0001 1011  0000", wait: 5us]
      - [set: {CLK: 0, MOSI: 0}, wait: 1000125ns, set: {MOSI: 1}, wait: 1000us, set: {CLK: 1}, wait: 2000us]
      - [set: {CLK: 0, MOSI: 1}, wait: 1000125ns, set: {MOSI: 0}, wait: 1000us, set: {CLK: 1}, wait: 2000us]
      - [set: {CLK: 0, MOSI: 0}, wait: 1000us, set: {MOSI: 1}, wait: 1000125ns, set: {CLK: 1}, wait: 2000us]
      - [set: {CLK: 0, MOSI: 1}, wait: 1000us, set: {MOSI: 0}, wait: 1000125ns, set: {CLK: 1}, wait: 2000us]
      - expect: {text: "6"}

  - name: the longest low phase
    checks: "Project-defined: the balance holds until the 112th tick after the fall"
    steps:
      - [wait: 1us, set: {CLK: 0, MOSI: 0}, wait: 27.997ms, set: {MOSI: 1}, wait: 1us, set: {CLK: 1}, wait: 5us]
      - bits: "001 1011  0000 0111"
      - expect: {text: "7"}

  - name: the reset discards the balance
    checks: "Project-defined: after an interface reset, the rise takes MOSI as it was just before"
    steps:
      - [wait: 1us, set: {CLK: 0, MOSI: 1}, wait: 27.998ms, set: {MOSI: 0}, wait: 2us, set: {CLK: 1}, wait: 5us]
      - bits: "001 1011  0000 0111"
      - expect: {text: "7"}

  - name: no new balance until the next fall
    checks: "Project-defined: what is left of a low phase after an interface reset is not averaged, but the next is"
    steps:
      - [wait: 1us, set: {CLK: 0, MOSI: 1}, wait: 29ms, set: {MOSI: 0}, wait: 1us, set: {CLK: 1}, wait: 10us]
      - [set: {CLK: 0}, wait: 9us, set: {MOSI: 1}, wait: 1us, set: {CLK: 1}, wait: 5us]
      - bits: "01 1011  0000 0111"
      - expect: {text: "7"}

  - name: a spike in the middle
    checks: "Project-defined: every clock of the low phase counts, so no single moment decides the bit"
    steps:
      - [bits: "0001 1011  0000 00", set: {MOSI: 1}, wait: 10us]
      - [set: {CLK: 0}, wait: 4500ns, set: {MOSI: 0}, wait: 1us, set: {MOSI: 1}, wait: 4500ns, set: {CLK: 1}]
      - [wait: 10us, set: {MOSI: 0}, wait: 10us]
      - [set: {CLK: 0}, wait: 4500ns, set: {MOSI: 1}, wait: 1us, set: {MOSI: 0}, wait: 4500ns, set: {CLK: 1}]
      - expect: {text: "2"}

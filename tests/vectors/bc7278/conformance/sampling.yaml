# When the chip takes MOSI. In the hosts where MOSI leads CLK, each bit lasts a whole period,
# and gives way to the next for the last 30 % of the low phase. They send 1BH 15H.
format: 1
chip: bc7278
tests:
  - name: MOSI changes as CLK rises
    checks: "1. Data Format: MOSI is sampled while CLK is low, so it may change as CLK rises"
    steps:
      - &zero [{wait: 10us}, {set: {CLK: 0, MOSI: 0}}, {wait: 10us}, {set: {CLK: 1, MOSI: 1}}]
      - [*zero, *zero]
      - &one [{wait: 10us}, {set: {CLK: 0, MOSI: 1}}, {wait: 10us}, {set: {CLK: 1, MOSI: 0}}]
      - [*one, *zero, *one, *one]
      - [*zero, *zero, *zero, *one, *zero, *one, *one, *zero]
      - expect: {text: " 6"}

  - name: MOSI changes just after the fall
    checks: "2. Timing: hardware SPI changes MOSI at the falling edge, so the level before that edge does not count"
    steps:
      - &late_zero [wait: 7813ns, set: {CLK: 0}, wait: 500ns, set: {MOSI: 0}, wait: 7312ns, set: {CLK: 1}]
      - [*late_zero, *late_zero]
      - &late_one [wait: 7813ns, set: {CLK: 0}, wait: 500ns, set: {MOSI: 1}, wait: 7312ns, set: {CLK: 1}]
      - [*late_one, *late_zero, *late_one, *late_one]
      - [*late_zero, *late_zero, *late_zero, *late_one, *late_zero, *late_one, *late_zero, *late_one]
      - expect: {text: " 5"}

  - name: each 1 ends before the rise
    checks: "2. Timing: a bit that is set before the fall and held for over half a period is taken"
    steps:
      - &no_pulse [wait: 6us, set: {CLK: 0}, wait: 10us, set: {CLK: 1}, wait: 4us]
      - [*no_pulse, *no_pulse]
      - &pulse [set: {MOSI: 1}, wait: 6us, set: {CLK: 0}, wait: 7us, set: {MOSI: 0}, wait: 3us, set: {CLK: 1}, wait: 4us]
      - [*pulse, *no_pulse, *pulse, *pulse]
      - [*no_pulse, *no_pulse, *no_pulse, *no_pulse, *no_pulse, *pulse, *no_pulse, *pulse]
      - expect: {text: "5"}

  - name: MOSI leads CLK at 64 kHz
    checks: "2. Timing: MOSI is averaged while CLK is low, so a bit that is set early may end before the rise"
    steps:
      - &zero_64k [set: {MOSI: 0}, &rest_64k [wait: 2343ns, set: {CLK: 1}, wait: 7813ns, set: {CLK: 0}, wait: 5469ns]]
      - [*zero_64k, *zero_64k]
      - &one_64k [set: {MOSI: 1}, *rest_64k]
      - [*one_64k, *zero_64k, *one_64k, *one_64k]
      - [*zero_64k, *zero_64k, *zero_64k, *one_64k, *zero_64k, *one_64k, *zero_64k, *one_64k]
      - [set: {MOSI: 0}, wait: 2343ns, set: {CLK: 1}]
      - expect: {text: " 5"}

  - name: MOSI leads CLK at 5 kHz
    checks: "2. Timing: MOSI is averaged while CLK is low, so a bit that is set early may end before the rise"
    steps:
      - &zero_5k [set: {MOSI: 0}, &rest_5k [wait: 30us, set: {CLK: 1}, wait: 100us, set: {CLK: 0}, wait: 70us]]
      - [*zero_5k, *zero_5k]
      - &one_5k [set: {MOSI: 1}, *rest_5k]
      - [*one_5k, *zero_5k, *one_5k, *one_5k]
      - [*zero_5k, *zero_5k, *zero_5k, *one_5k, *zero_5k, *one_5k, *zero_5k, *one_5k]
      - [set: {MOSI: 0}, wait: 30us, set: {CLK: 1}]
      - expect: {text: " 5"}

  - name: MOSI leads CLK at 400 Hz
    checks: "2. Timing: MOSI is averaged while CLK is low, so a bit that is set early may end before the rise"
    steps:
      - &zero_400 [set: {MOSI: 0}, &rest_400 [wait: 375us, set: {CLK: 1}, wait: 1250us, set: {CLK: 0}, wait: 875us]]
      - [*zero_400, *zero_400]
      - &one_400 [set: {MOSI: 1}, *rest_400]
      - [*one_400, *zero_400, *one_400, *one_400]
      - [*zero_400, *zero_400, *zero_400, *one_400, *zero_400, *one_400, *zero_400, *one_400]
      - [set: {MOSI: 0}, wait: 375us, set: {CLK: 1}]
      - expect: {text: " 5"}

# The exact moment of the reset after a silence on CLK, and what it does to MISO.
format: 1
chip: bc7278
tests:
  - name: a pause of 27.75 ms
    checks: "Project-defined: after an edge just before a tick, the 112th tick is only just over 27.75 ms away"
    steps:
      - wait: 174us
      - bits: "0001"   # the last rise is at 249 us, so the 112th tick is at 28 ms
      - wait: 27.74ms
      - bits: "1011  0000 0111"   # the first fall is at 27.999 ms
      - expect: {text: "7"}

  - name: a pause of 27.752 ms
    checks: "Project-defined: the interface resets on the 112th tick after an edge of CLK"
    steps:
      - wait: 174us
      - bits: "0001"
      - wait: 27.742ms
      - command: [0x1B, 0x07]   # the first fall is at 28.001 ms
      - expect: {violation: command-cut-off, text: "7"}

  - name: a pause of 27.998 ms
    checks: "Project-defined: after an edge just past a tick, the 112th tick is almost 28 ms away"
    steps:
      - wait: 176us
      - bits: "0001"   # the last rise is at 251 us, so the 112th tick is at 28.25 ms
      - wait: 27.988ms
      - bits: "1011  0000 0111"
      - expect: {text: "7"}

  - name: a pause of 28 ms
    checks: "Project-defined: command-cut-off is broken by the reset itself, 28 ms after an edge at the latest"
    steps:
      - wait: 176us
      - bits: "0001"
      - wait: 27.995ms
      - expect: {violation: command-cut-off}
      - command: [0x1B, 0x07]
      - expect: {text: "7"}

  - name: with CLK low
    checks: "Project-defined: the reset comes at either level of CLK, zeroes the bit count and leaves MISO alone"
    steps:
      - press: [S11, S9]
      - wait: 26ms
      - bits: "1111"
      - [{wait: 5us}, {set: {CLK: 0, MOSI: 0}}]   # gives S11
      - wait: 29ms
      - expect: {pins: {MISO: 0}, violation: command-cut-off}
      - [{set: {CLK: 1}}, {wait: 5us}]   # the first bit of 1B 07, with no fall to latch a new map
      - [{bits: "0"}, {expect: {pins: {MISO: 1}}}]   # S10
      - [{bits: "0"}, {expect: {pins: {MISO: 0}}}]   # S9
      - bits: "1 1011  0000 0111"
      - expect: {pins: {MISO: 1}, text: "7"}   # the map has run out

  - name: the map starts again
    checks: "Project-defined: after the reset, a fall of CLK latches the map and gives S15"
    steps:
      - press: [S12, S1]
      - wait: 26ms
      - bits: "1111"
      - wait: 29ms
      - expect: {pins: {MISO: 0}, violation: command-cut-off}
      - keys: [S12, S1]

  - name: glitches on MOSI do not shorten the time
    checks: "Project-defined: only CLK and the ticks count towards the 112"
    steps:
      - wait: 174us
      - bits: "0001"   # the last rise is at 249 us, so the 112th tick is at 28 ms
      - &glitches
        repeat: {times: 100, steps: [set: {MOSI: 0}, wait: 21ns, set: {MOSI: 1}, wait: 277379ns]}
      - bits: "1011  0000 0111"   # the first fall is at 27.999 ms
      - expect: {text: "7"}

  - name: glitches on MOSI do not lengthen it
    checks: "Project-defined: only CLK and the ticks count towards the 112"
    steps:
      - wait: 174us
      - bits: "0001"
      - *glitches
      - wait: 2us
      - command: [0x1B, 0x07]   # the first fall is at 28.001 ms
      - expect: {violation: command-cut-off, text: "7"}

  - name: a fall 10 ns before the tick
    checks: "Project-defined: any edge before the 112th tick starts the count again"
    steps:
      - wait: 174us
      - bits: "0001"   # the last rise is at 249 us, so the 112th tick is at 28 ms
      - [wait: 27745990ns, set: {CLK: 0, MOSI: 1}, wait: 10us, set: {CLK: 1}, wait: 5us]
      - bits: "011  0000 0111"
      - expect: {text: "7"}

  - name: a rise 10 ns before the tick
    checks: "Project-defined: any edge before the 112th tick starts the count again"
    steps:
      - [wait: 154us, bits: "0001", wait: 15us, set: {CLK: 0, MOSI: 1}]   # at 249 us
      - [wait: 27750990ns, set: {CLK: 1}, wait: 5us]
      - bits: "011  0000 0111"
      - expect: {text: "7"}

  - name: a rise 10 ns after the tick, when MOSI has fallen
    checks: "Project-defined: the reset has happened, so the rise takes MOSI as it was just before"
    steps:
      - [wait: 1us, set: {CLK: 0, MOSI: 1}, wait: 27.998ms, set: {MOSI: 0}, wait: 1010ns, set: {CLK: 1}, wait: 5us]
      - bits: "001 1011  0000 0111"
      - expect: {text: "7"}

  - name: a rise 10 ns after the tick, when MOSI has risen
    checks: "Project-defined: the reset has happened, so the rise takes MOSI as it was just before"
    steps:
      - [wait: 1us, set: {CLK: 0, MOSI: 0}, wait: 27.998ms, set: {MOSI: 1}, wait: 1010ns, set: {CLK: 1}, wait: 5us]
      - bits: "001 1011  0000 0111"   # the address 9BH is unused
      - expect: {segments: [0x00]}

  - name: the 16th rise 10 ns before the tick
    checks: "Project-defined: any edge before the 112th tick starts the count again"
    steps:
      - &all_but_the_last_rise [bits: "0001 1011  0000 011", wait: 5us, set: {CLK: 0, MOSI: 1}]   # at 305 us; the 112th tick is at 28.25 ms
      - [wait: 27944990ns, set: {CLK: 1}, wait: 5us]
      - expect: {text: "7"}

  - name: the 16th rise 10 ns after the tick
    checks: "Project-defined: the reset has happened, so the rise ends no command"
    steps:
      - *all_but_the_last_rise
      - [wait: 27945010ns, set: {CLK: 1}, wait: 5us]
      - expect: {violation: command-cut-off, segments: [0x00]}

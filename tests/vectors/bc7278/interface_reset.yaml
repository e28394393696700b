# The reset after 28 ms of silence on CLK, and the rule `command-cut-off`.
format: 1
chip: bc7278
tests:
  - name: a pause of 28 ms
    checks: "Datasheet: the interface resets only when CLK is silent for more than two scan cycles"
    steps:
      - wait: 174us
      - bits: "0001"   # the last rise is at 249 us, so the 113th tick is at 28.25 ms
      - wait: 27.99ms
      - bits: "1011  0000 0111"   # the first fall is at 28.249 ms
      - expect: {text: "7"}

  - name: a pause of 28.002 ms
    checks: "Project-defined: the interface resets on the 113th tick after an edge of CLK"
    steps:
      - wait: 174us
      - bits: "0001"
      - wait: 27.992ms
      - command: [0x1B, 0x07]   # the first fall is at 28.251 ms
      - expect: {violation: command-cut-off, text: "7"}

  - name: a pause of 28.248 ms
    checks: "Project-defined: after an edge just past a tick, the 113th tick is almost 28.25 ms away"
    steps:
      - wait: 176us
      - bits: "0001"   # the last rise is at 251 us, so the 113th tick is at 28.5 ms
      - wait: 28.238ms
      - bits: "1011  0000 0111"
      - expect: {text: "7"}

  - name: a pause of 28.25 ms
    checks: "Project-defined: command-cut-off is broken by the reset itself, 28.25 ms after an edge at the latest"
    steps:
      - wait: 176us
      - bits: "0001"
      - wait: 28.245ms
      - expect: {violation: command-cut-off}
      - command: [0x1B, 0x07]
      - expect: {text: "7"}

  - name: 15 bits are dropped
    checks: "Datasheet: the reset discards the data received, and the next bit is the first of a new command"
    steps:
      - command: [0x1B, 0x01]
      - bits: "0001 1101  0000 000"
      - wait: 29ms
      - expect: {violation: command-cut-off}
      - command: [0x1B, 0x12]
      - expect: {text: "12"}

  - name: back in step
    checks: "Datasheet: after a corrupted command, a pause of over two scan cycles lets the next be received"
    steps:
      - bits: "1"
      - command: [0x1B, 0x08]   # received as 8D 84, with one bit over
      - wait: 30ms
      - command: [0x1B, 0x13]
      - expect: {violation: command-cut-off, text: " 3"}

  - name: either edge restarts the time
    checks: "Datasheet: the reset needs two scan cycles with no level change on CLK"
    steps:
      - bits: "0001"
      - [{wait: 27ms}, {set: {CLK: 0, MOSI: 1}}]
      - [{wait: 27ms}, {set: {CLK: 1}}]
      - wait: 27ms
      - bits: "011  0000 0111"
      - expect: {text: "7"}

  - name: MOSI does not restart it
    checks: "Datasheet: only a level change on CLK holds off the reset"
    steps:
      - bits: "0"
      - [{wait: 15ms}, {set: {MOSI: 1}}, {wait: 14ms}]
      - command: [0x1B, 0x07]
      - expect: {violation: command-cut-off, text: "7"}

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

  - name: between commands
    checks: "Datasheet: a pause of over 28 ms between commands is recommended, and loses nothing"
    steps:
      - command: [0x1B, 0x01]
      - wait: 60ms
      - command: [0x1B, 0x12]
      - expect: {text: "12"}

  - name: glitches on MOSI do not shorten the time
    checks: "Project-defined: only CLK and the ticks count towards the 113"
    steps:
      - wait: 174us
      - bits: "0001"   # the last rise is at 249 us, so the 113th tick is at 28.25 ms
      - &glitches
        repeat: {times: 90, steps: [set: {MOSI: 0}, wait: 21ns, set: {MOSI: 1}, wait: 310979ns]}
      - bits: "1011  0000 0111"   # the first fall is at 28.249 ms
      - expect: {text: "7"}

  - name: glitches on MOSI do not lengthen it
    checks: "Project-defined: only CLK and the ticks count towards the 113"
    steps:
      - wait: 174us
      - bits: "0001"
      - *glitches
      - wait: 2us
      - command: [0x1B, 0x07]   # the first fall is at 28.251 ms
      - expect: {violation: command-cut-off, text: "7"}

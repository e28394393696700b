# Power-on, RST, and WFG through both.
format: 1
chip: w33d0160
tests:
  - name: power-on
    checks: "Project-defined: the lit segments of power-on last for exactly 2 s"
    steps:
      - wait: 1960ms
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - wait: 10ms
      - expect: {text: ""}

  - name: lit whatever is written
    checks: "Project-defined: the segments are lit steadily, and neither the clock nor bit 160 shows until the 2 s end"
    steps:
      - set: {MS: 0}
      - write: {digits: "12", blank: 1}
      - repeat: {times: 15, steps: [{wait: 100ms}, {expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}}]}
      - wait: 40ms
      - expect: {text: "   1  1   00 00 02  ."}

  - name: released before a tick
    checks: "Project-defined: the 2 s end on the 65,536th tick with RST high"
    steps:
      - wait: 1ms
      - set: {RST: 0}
      - wait: 6841us  # to just before tick 257
      - set: {RST: 1}
      - wait: 1999969us  # to just before tick 65,792
      - expect: {pins: {SEG: 0xFFFFFFFFFF}}
      - wait: 5us  # to just after tick 65,792
      - expect: {pins: {SEG: 0}}

  - name: released after a tick
    checks: "Project-defined: the 2 s have not ended on the 65,535th tick with RST high"
    steps:
      - wait: 1ms
      - set: {RST: 0}
      - wait: 6846us  # to just after tick 257
      - set: {RST: 1}
      - wait: 1999969us  # to just after tick 65,792
      - expect: {pins: {SEG: 0xFFFFFFFFFF}}
      - wait: 7812us  # to just after tick 66,048
      - expect: {pins: {SEG: 0}}

  - name: RST clears the dots
    checks: "Hint: reset-flash is given for exactly the 2 s after RST"
    steps:
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb"}
      - wait: 2s
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb"}
      - expect: {hints: []}
      - &reset [{set: {RST: 0}}, {wait: 1us}, {set: {RST: 1}}, {wait: 1us}]
      - wait: 1960ms
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - expect: {hints: [reset-flash]}
      - wait: 10ms
      - expect: {text: ""}
      - expect: {hints: []}

  - name: RST held low
    checks: "Project-defined: RST low ignores WCLK and MS, and holds the 2 s at their start"
    steps:
      - wait: 1ms
      - set: {RST: 0}
      - wait: 2100ms
      - write: {digits: "88"}
      - [{set: {MS: 0}}, {wait: 1us}, {set: {MS: 1}}, {wait: 1us}]
      - bits: "1111"
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - set: {RST: 1}
      - bits: "01"
      - wait: 1960ms
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - wait: 10ms
      - expect: {segments: [0x02]}

  - name: WCLK rises with the release
    checks: "Project-defined: an edge with the release counts, and the last fall is then taken to be of WCLK"
    steps:
      - read_bits: "1"
      - set: {RST: 0}
      - wait: 1us
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {RST: 1, WCLK: 1}
      - wait: 1us
      - bits: "01"
      - wait: 2001ms
      - expect: {segments: [0x05]}

  - name: RST ends setting
    checks: "Project-defined: RST low ends setting"
    steps:
      - &clock [{set: {MS: 0}}, {wait: 2100ms}]
      - tap: MODE
      - *reset
      - wait: 2420ms  # to 4.6 s
      - expect: {text: "   1  1   00 00 04  ."}
      - tap: SET
      - read: {month: 1, second: 4}

  - name: WFG
    checks: "Project-defined: WFG changes on every 16,384th tick, and RST leaves its phase alone"
    steps:
      - wait: 499998us  # to just before tick 16,384
      - expect: {pins: {WFG: 0}}
      - wait: 4us  # to just after tick 16,384
      - expect: {pins: {WFG: 1}}
      - wait: 499996us  # to just before tick 32,768
      - expect: {pins: {WFG: 1}}
      - wait: 4us  # to just after tick 32,768
      - expect: {pins: {WFG: 0}}
      - wait: 100ms
      - set: {RST: 0}
      - wait: 399996us  # to just before tick 49,152
      - expect: {pins: {WFG: 0}}
      - wait: 4us  # to just after tick 49,152
      - expect: {pins: {WFG: 1}}
      - wait: 499996us  # to just before tick 65,536
      - expect: {pins: {WFG: 1}}
      - wait: 4us  # to just after tick 65,536
      - expect: {pins: {WFG: 0}}
      - wait: 100ms
      - set: {RST: 1}
      - wait: 399996us  # to just before tick 81,920
      - expect: {pins: {WFG: 0}}
      - wait: 4us  # to just after tick 81,920
      - expect: {pins: {WFG: 1}}
      - wait: 499996us  # to just before tick 98,304
      - expect: {pins: {WFG: 1}}
      - wait: 4us  # to just after tick 98,304
      - expect: {pins: {WFG: 0}}

  - name: RST keeps the phase of the second
    checks: "Project-defined: a second still ends 32,768 ticks after SET if RST comes between"
    steps:
      - *clock
      - tap: [MODE, SET]  # SET counts on tick 72,580
      - [{set: {RST: 0}}, {wait: 500ms}, {set: {RST: 1}}, {host: {timing: minimum}}]
      - wait: 454956us  # to just before tick 105,348
      - read: {month: 2, second: 0}
      - wait: 4800ns  # to just after tick 105,348
      - read: {second: 1}

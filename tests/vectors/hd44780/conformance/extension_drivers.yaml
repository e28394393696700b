# The times of CL1, CL2, D and M, at the fastest oscillator. The drivers shift as CL2 falls, and latch as CL1 falls.
format: 1
chip: hd44780
config: {fosc: 350kHz}
tests:
  - name: two lines
    checks: "AC CHARACTERISTICS (3): the clocks, D and M keep their limits with two lines"
    steps:
      - init
      - &times
        - repeat: {times: 20, steps: [data: "H#*M"]}
        - wait: 20ms
        - measure:
            steps: [wait: 26ms]
            times:
              - {from: CL1 rises, to: CL1 falls, min: 800ns}
              - {from: CL1 falls, to: CL1 rises, min: 800ns}
              - {from: CL2 rises, to: CL2 falls, min: 800ns}
              - {from: CL2 falls, to: CL2 rises, min: 800ns}
              - {from: CL2 falls, to: CL1 falls, min: 500ns}
              - {from: CL1 falls, to: CL2 falls, min: 500ns}
              - {from: D changes, to: CL2 falls, min: 300ns}
              - {from: CL2 falls, to: D changes, min: 300ns}
      - &m_with_the_latch
        measure: {steps: [wait: 26ms], times: [{from: M changes, to: CL1 falls, within: 1000ns}]}

  - name: one line
    checks: "AC CHARACTERISTICS (3): they keep their limits with one line"
    steps: [init: {lines: 1}, *times, *m_with_the_latch]

  - name: the tall font
    checks: "AC CHARACTERISTICS (3): they keep their limits in 5x10"
    steps: [init: {lines: 1, font: 5x10}, *times, *m_with_the_latch]

  - name: hd44780u
    checks: "AC CHARACTERISTICS (3): the HD44780U keeps the same limits, and reverses M at every latch"
    config: {variant: hd44780u}
    steps:
      - [init, *times]
      - measure: {steps: [wait: 10ms], times: [{from: CL1 falls, to: M changes, within: 1000ns}]}

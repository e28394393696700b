# The square wave on WFG.
format: 1
chip: w33d0160
tests:
  - name: with RST high
    checks: "PIN DESCRIPTION: WFG is a square wave of 1 Hz while RST is high, in either mode"
    steps:
      - wait: 2500ms
      - &square_wave
        measure:
          steps: [wait: 3100ms]
          counts: [{of: WFG changes, min: 6, max: 7}]
          times: [{from: WFG rises, to: WFG rises, min: 999980us, max: 1000020us}]
      - [set: {MS: 0}, *square_wave]

  - name: with RST low
    checks: "PIN DESCRIPTION: WFG is a square wave of 1 Hz while RST is low"
    steps:
      - [wait: 2500ms, set: {RST: 0}, wait: 1ms, *square_wave]
      - [set: {RST: 1}, wait: 1ms, *square_wave]

  - name: with 16 frames a second
    checks: "PIN DESCRIPTION: WFG is a square wave of 1 Hz at any frame rate"
    config: {frame: 16Hz}
    steps:
      - [wait: 2500ms, *square_wave]

  - name: with 64 frames a second
    checks: "PIN DESCRIPTION: WFG is a square wave of 1 Hz at any frame rate"
    config: {frame: 64Hz}
    steps:
      - [wait: 2500ms, *square_wave]

  - name: duty cycle
    checks: "AC CHARACTERISTICS: WFG is high for half of its period"
    steps:
      - wait: 2500ms
      - &halves
        measure:
          steps: [wait: 2100ms]
          times:
            - {from: WFG rises, to: WFG falls, min: 499ms, max: 501ms}
            - {from: WFG falls, to: WFG rises, min: 499ms, max: 501ms}
      - [set: {RST: 0}, wait: 1ms, *halves]

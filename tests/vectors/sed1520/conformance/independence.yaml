# Each command changes only its own register. The two tests hold the other registers at opposite values, and check them
# all after each command.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: registers near all ones
    checks: "DISPLAY COMMANDS: no command disturbs the page, column, start line, ADC, duty or modes that others set"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &clear
        - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
        - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
      - [command: [0xBB, 77], data: [0x80, 0x40, 0x20], command: [0xAF, 0xA1, 0xA9, 0xDF, 77]]
      - &ones
        - [read: [any, 0x80, 0x40], status: {busy: 0, adc: 0, off: 0, reset: 0}, expect: {dots: ["..#"]}]
        - &duty_32
          measure: {steps: [wait: 33ms], times: [{from: FR changes, to: FR changes, min: 15.99ms, max: 16.01ms}]}
        - command: 77
      - [command: [0xAE, 0xAF], *ones]
      - [command: [0xC0, 0xDF], *ones]
      - [command: [0xB8, 0xBB], *ones]
      - [command: [0, 77], *ones]
      - [command: [0xA0, 0xA1], *ones]
      - [command: [0xA5, 0xA4], *ones]
      - [command: [0xA8, 0xA9], *ones]
      - [command: [0xE0, 0xEE], *ones]

  - name: registers at zero
    checks: "DISPLAY COMMANDS: no command disturbs the page, column, start line, ADC, duty or modes that others set"
    steps:
      - *bus_68
      - *clear
      - [data: [0x01, 0x02], command: [0xAF, 0xA8, 0]]
      - &noughts
        - [read: [any, 0x01, 0x02], status: {busy: 0, adc: 1, off: 0, reset: 0}, expect: {dots: ["#", ".#"]}]
        - &duty_16
          measure: {steps: [wait: 17ms], times: [{from: FR changes, to: FR changes, min: 7.99ms, max: 8.01ms}]}
        - command: 0
      - [command: [0xAE, 0xAF], *noughts]
      - [command: [0xDF, 0xC0], *noughts]
      - [command: [0xBB, 0xB8], *noughts]
      - [command: [79, 48, 0], *noughts]
      - [command: [0xA1, 0xA0], *noughts]
      - [command: [0xA5, 0xA4], *noughts]
      - [command: [0xA9, 0xA8], *noughts]
      - [command: [0xE0, 0xEE], *noughts]

  - name: the display stays off
    checks: "DISPLAY COMMANDS 1: only AFH turns the display on"
    steps:
      - *bus_68
      - [command: 0xDF, status: {off: 1}, command: 0xC0, status: {off: 1}, command: 0xBB, status: {off: 1}]
      - [command: 0xB8, status: {off: 1}, command: 0x2F, status: {off: 1}, command: 0xA1, status: {off: 1}]
      - [command: 0xA0, status: {off: 1}, command: 0xA5, status: {off: 1}, command: 0xA4, status: {off: 1}]
      - [command: 0xA8, status: {off: 1}, command: 0xA9, status: {off: 1}, command: 0xE0, status: {off: 1}]
      - [command: 0xEE, status: {off: 1}, data: 0xAF, status: {off: 1}]

  - name: static drive stays on
    checks: "DISPLAY COMMANDS 9: of the commands, only A4H ends static drive"
    config: {panel: 202x32}
    steps:
      - *bus_68
      - *clear
      - [select: all, command: [0xAF, 0xA5, 0xDF, 0xC0, 0xBB, 0xB8, 0x24, 0xA1, 0xA0, 0xA8, 0xA9, 0xE0, 0xEE, 0xAE, 0xAF]]
      - [data: 0xA4, select: 1, read: any, status: {off: 0}, expect: {picture: ../pictures/202x32_all_lit.png}]

  - name: a command may be repeated
    checks: "DISPLAY COMMANDS: a command sets its register, and does not toggle it"
    steps:
      - *bus_68
      - *clear
      - [data: 0x02, command: [0xAE, 0xAE], status: {off: 1}, command: [0xAF, 0xAF], status: {off: 0}]
      - [command: [0xA1, 0xA1], status: {adc: 0}, command: [0xA0, 0xA0], status: {adc: 1}]
      - [command: [0xA5, 0xA5, 0xA4, 0xC1, 0xC1, 0xA8, 0xA8], expect: {dots: ["#"]}, *duty_16]
      - [command: [0xA4, 0xA9, 0xA9], expect: {dots: ["#"]}, *duty_32]

# The Reset command (E2H).
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: the Reset command, 68 bus
    checks: "DISPLAY COMMANDS 13: E2H sets the start line, column and page to 0"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &the_reset_command
        - &clear
          - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
          - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
        - [data: [0x01, 0x02], command: [0xAF, 0xDF, 0xBB, 79, 0xE2], wait_ready: 1ms]
        - [read: [any, 0x01, 0x02], expect: {dots: ["#.", ".#"]}]
        - [command: [48, 0xE2], wait_ready: 1ms, read: [any, 0x01, 0x02]]

  - name: the Reset command, 80 bus
    checks: "DISPLAY COMMANDS 13: E2H sets the start line, column and page to 0"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *the_reset_command

  - name: Reset keeps the modes
    checks: "DISPLAY COMMANDS 13: E2H leaves the display, ADC, static drive and duty as they are"
    steps:
      - *bus_68
      - *clear
      - [command: [0xAF, 0xA1, 0xA8, 0xE2], wait: 1ms, status: {busy: 0, adc: 0, off: 0, reset: 0}, expect: {dots: []}]
      - &duty_16
        measure: {steps: [wait: 17ms], times: [{from: FR changes, to: FR changes, min: 7.99ms, max: 8.01ms}]}
      - [command: [0xAE, 0xA0, 0xA9, 0xE2], wait: 1ms, status: {busy: 0, adc: 1, off: 1, reset: 0}]
      - [command: 0xAF, wait: 16ms]
      - &duty_32
        measure: {steps: [wait: 33ms], times: [{from: FR changes, to: FR changes, min: 15.99ms, max: 16.01ms}]}
      - [command: [0xA5, 0xE2], wait: 1ms]
      - expect:
          dots: [&lit "#############################################################",
                 *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit, *lit]

  - name: Reset keeps read-modify-write
    checks: "DISPLAY COMMANDS 13: E2H does not end read-modify-write, or change the column that it saved"
    steps:
      - *bus_68
      - [data: [0x11, 0x22, 0x33], command: [2, 0xE0, 0xE2], wait_ready: 1ms, read: [any, 0x11, 0x11]]
      - [command: 0xEE, read: [any, 0x33]]

  - name: Reset goes to one chip
    checks: "DISPLAY COMMANDS 13: E2H resets only the chip that takes it"
    config: {panel: 122x32}
    steps:
      - *bus_68
      - [select: all, data: [0x11, 0x22], command: 1, select: 1, command: 0xE2]
      - [select: 2, status: {busy: 0, reset: 0}, read: [any, 0x22]]
      - [select: 1, wait_ready: 1ms, read: [any, 0x11]]

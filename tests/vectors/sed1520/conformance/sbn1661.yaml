# Where the SBN1661G differs from the IZD1520U. Each test names the place that it differs from.
format: 1
chip: sed1520
config: {panel: 61x16, variant: sbn1661}
tests:
  - name: RES gives page 3
    checks: "TERMINAL DESCRIPTION: on the SBN1661G either edge of RES gives page 3 and column 0"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - [command: [0xB8, 9], reset: 80, wait: 1ms, data: 0x5A, command: [0xBB, 0], read: [any, 0x5A]]
      - [command: [0xB8, 9], reset: 68, wait: 1ms, data: 0xA5, command: [0xBB, 0], read: [any, 0xA5]]

  - name: Reset keeps the column, 68 bus
    checks: "DISPLAY COMMANDS 13: on the SBN1661G E2H gives page 3 and start line 0, and keeps the column"
    steps:
      - *bus_68
      - &reset_keeps_the_column
        - &clear
          - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
          - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
        - [data: 0x01, command: [0xA8, 0xAF, 0xDF, 0xB8, 9, 0xE2], wait_ready: 1ms]
        - [data: 0x5A, command: [0xBB, 9], read: [any, 0x5A], expect: {dots: ["#"]}]

  - name: Reset keeps the column, 80 bus
    checks: "DISPLAY COMMANDS 13: on the SBN1661G E2H gives page 3 and start line 0, and keeps the column"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *reset_keeps_the_column

  - name: the column wraps, 68 bus
    checks: "DISPLAY COMMANDS 6: on the SBN1661G the column wraps from 79 to 0, within the page"
    steps:
      - *bus_68
      - &the_column_wraps
        - [command: [0xB9, 78], data: [0x78, 0x79, 0x10, 0x11]]
        - [command: 78, read: [any, 0x78, 0x79, 0x10, 0x11]]
        - [command: [0xB9, 0], read: [any, 0x10, 0x11]]

  - name: the column wraps, 80 bus
    checks: "DISPLAY COMMANDS 6: on the SBN1661G the column wraps from 79 to 0, within the page"
    steps:
      - *bus_80
      - *the_column_wraps

  - name: status ADC, 68 bus
    checks: "DISPLAY COMMANDS 5: on the SBN1661G the status bit ADC is 1 for reverse"
    steps:
      - *bus_68
      - &status_adc
        - status: {busy: 0, adc: 0, off: 1, reset: 0}
        - [command: [0xAF, 0xA1], status: {busy: 0, adc: 1, off: 0, reset: 0}]
        - [command: 0xA0, status: {busy: 0, adc: 0, off: 0, reset: 0}]

  - name: status ADC, 80 bus
    checks: "DISPLAY COMMANDS 5: on the SBN1661G the status bit ADC is 1 for reverse"
    steps:
      - *bus_80
      - *status_adc

  - name: the same picture
    checks: "DISPLAY COMMANDS 8: the SBN1661G maps its RAM to the panel as the IZD1520U does"
    config: {panel: 202x32, clock: aa}
    steps:
      - [*bus_80, select: all, *clear, command: 0xAF, draw: ../pictures/202x32.png]
      - [expect: {picture: ../pictures/202x32.png}, command: 0xA1, expect: {picture: ../pictures/202x32_reverse.png}]

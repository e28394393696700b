# Where the SBN1661G differs from the IZD1520U.
format: 1
chip: sed1520
config: {panel: 61x16, variant: sbn1661}
tests:
  - name: power-on gives page 3
    checks: "Project-defined: power-on is as after RES, which gives page 3 on the SBN1661G"
    steps:
      - wait: 200us
      - &at_page_3 [{data: 0x5A}, {command: [0xBB, 0]}, {read: [any, 0x5A]}]

  - name: RES gives page 3, 68 bus
    checks: "Datasheet: on the SBN1661G RES gives page 3 and column 0"
    steps:
      - [init, {command: [0xB9, 9]}, {reset: 68}, *at_page_3]

  - name: RES gives page 3, 80 bus
    checks: "Datasheet: on the SBN1661G RES gives page 3 and column 0"
    steps:
      - [init, {command: [0xB9, 9]}, {reset: 80}, *at_page_3]

  - name: Reset keeps the column, 68 bus
    checks: "Datasheet: on the SBN1661G the Reset command gives page 3 and keeps the column"
    steps:
      - init
      - &reset_keeps_the_column
        - command: [0xB9, 9, 0xE2]
        - wait_ready: 120us
        - data: 0x5A
        - command: [0xBB, 9]
        - read: [any, 0x5A]

  - name: Reset keeps the column, 80 bus
    checks: "Datasheet: on the SBN1661G the Reset command gives page 3 and keeps the column"
    steps:
      - init: {bus: 80}
      - *reset_keeps_the_column

  - name: the column wraps, 68 bus
    checks: "Datasheet: on the SBN1661G the column wraps from 79 to 0, within the page"
    steps:
      - init
      - &the_column_wraps
        - command: [0xB9, 78]
        - data: [0x78, 0x79, 0x10, 0x11]
        - command: 78
        - read: [any, 0x78, 0x79, 0x10, 0x11]
        - command: [0xB9, 0]
        - read: [any, 0x10, 0x11]

  - name: the column wraps, 80 bus
    checks: "Datasheet: on the SBN1661G the column wraps from 79 to 0, within the page"
    steps:
      - init: {bus: 80}
      - *the_column_wraps

  - name: column 80 does not wrap
    checks: "Project-defined: at a column of 80 or more nothing steps and writes are dropped"
    steps:
      - init
      - command: 0x50
      - data: [0xEE, 0xEE]
      - command: 0x7F
      - data: [0xEE, 0xEE]
      - expect: {violation: column-out-of-range}
      - command: 0
      - read: [any, 0, 0]

  - name: status ADC, 68 bus
    checks: "Datasheet: on the SBN1661G status ADC is 1 for reverse"
    steps:
      - init
      - &status_adc
        - status: {busy: 0, adc: 0, off: 0, reset: 0}
        - command: 0xA1
        - status: {busy: 0, adc: 1, off: 0, reset: 0}

  - name: status ADC, 80 bus
    checks: "Datasheet: on the SBN1661G status ADC is 1 for reverse"
    steps:
      - init: {bus: 80}
      - *status_adc

  - name: init and Reset
    checks: "Project-defined: init leaves page 0 on either variant, and Reset restores start line 0"
    steps:
      - init
      - data: [0x03, 0x01]
      - command: [0xC7, 0xE2]
      - expect: {dots: ["##", "#."]}

  - name: the same picture
    checks: "Datasheet: the SBN1661G maps RAM to the panel as the IZD1520U does"
    config: {panel: 202x32, clock: aa}
    steps:
      - init: {bus: 80}
      - draw: pictures/202x32.png
      - [{select: all}, {command: 0xA1}]
      - expect: {picture: pictures/202x32_reverse.png}

# Each hint, given and not given.
format: 1
chip: sed1520
config: {panel: 122x32}
tests:
  - name: write-during-reset
    checks: "Project-defined: a write while status shows RESET gives the hint once for each reset"
    steps:
      - command: 0xAF
      - expect: {hints: [write-during-reset]}
      - data: 0x01
      - expect: {hints: []}
      - status: {reset: 1}
      - wait_ready: 120us
      - command: 0xE2
      - expect: {hints: []}
      - data: 0x01
      - expect: {hints: [write-during-reset]}

  - name: no write-during-reset, 68 bus
    checks: "Project-defined: polling the status, and writing once RESET has gone, give no hint"
    config: {clock: aa}
    steps:
      - init
      - &no_write_during_reset
        - command: 0xE2
        - status: {reset: 1}
        - wait_ready: 2ms
        - data: 0x01
        - expect: {hints: []}

  - name: no write-during-reset, 80 bus
    checks: "Project-defined: polling the status, and writing once RESET has gone, give no hint"
    config: {clock: aa}
    steps:
      - init: {bus: 80}
      - *no_write_during_reset

  - name: duty-mismatch
    checks: "Project-defined: the hint is given when the screen is looked at while the duties differ"
    steps:
      - init
      - [{select: 2}, {command: 0xA8}]
      - expect: {hints: []}
      - expect: {dots: [], hints: [duty-mismatch]}

  - name: duty-mismatch with a SED1521
    checks: "Project-defined: the hint covers every chip of the panel"
    config: {panel: 141x16}
    steps:
      - init
      - [{select: 2}, {command: 0xA9}]
      - expect: {dots: [], hints: [duty-mismatch]}

  - name: display-off
    checks: "Project-defined: the hint is given when the screen is looked at while any chip's display is off"
    steps:
      - init
      - [{select: all}, {data: 0x01}, {select: 2}, {command: 0xAE}]
      - expect: {hints: []}
      - expect: {dots: ["#"], hints: [display-off]}

  - name: neither screen hint
    checks: "Project-defined: duties and displays that are put right before the look give no hint"
    steps:
      - init
      - [{select: 1}, {command: [0xAE, 0xA8]}, {data: 0x01}]
      - [{select: 2}, {command: 0xA8}, {select: 1}, {command: 0xAF}]
      - expect: {dots: ["#"], hints: []}

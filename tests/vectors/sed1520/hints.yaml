# Each hint, given and not given.
format: 1
chip: sed1520
config: {panel: 122x32}
tests:
  - name: write-during-reset
    checks: "Hint: a write while status shows RESET gives the hint once for each reset"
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
    checks: "Hint: polling the status, and writing once RESET has gone, give no hint"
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
    checks: "Hint: polling the status, and writing once RESET has gone, give no hint"
    config: {clock: aa}
    steps:
      - init: {bus: 80}
      - *no_write_during_reset

  - name: a write 999 us after RES rises
    checks: "Hint: a write within 1,000 us of an edge of RES gives write-during-reset, though our chip is ready"
    config: {panel: 61x16}
    steps:
      - &pulse_68 [wait: 2ms, set: {RES: 0, E: 1, RW: 1}, wait: 2ms, set: {RES: 1, E: 0, RW: 0, DB: 0xAF}]
      - [wait: 998us, &write_68 [set: {E: 1}, wait: 1us, set: {E: 0}, wait: 1us]]
      - expect: {hints: [write-during-reset]}
      - [*pulse_68, wait: 150us, command: 0xAF]
      - expect: {hints: [write-during-reset]}
      - command: 0xAF
      - expect: {hints: []}

  - name: a write 1,000 us after RES rises
    checks: "Hint: a host that waits for the longest reset gets no write-during-reset"
    config: {panel: 61x16}
    steps:
      - [*pulse_68, wait: 999100ns, *write_68]
      - expect: {hints: []}

  - name: a write 999 us after RES falls
    checks: "Hint: write-during-reset is given after a fall of RES too"
    config: {panel: 61x16}
    steps:
      - &fall [wait: 2ms, set: {RES: 0, E: 1, RW: 1, DB: 0xAF}]
      - [wait: 998us, &write_80 [set: {RW: 0}, wait: 1us, set: {RW: 1}, wait: 1us]]
      - expect: {hints: [write-during-reset]}

  - name: a write 1,000 us after RES falls
    checks: "Hint: a host that waits for the longest reset gets no write-during-reset"
    config: {panel: 61x16}
    steps:
      - [*fall, wait: 999100ns, *write_80]
      - expect: {hints: []}

  - name: a status with RESET clear ends the wait
    checks: "Hint: a host that has read RESET as 0 may write within 1,000 us of RES"
    config: {panel: 61x16}
    steps:
      - [*pulse_68, wait: 150us, status: {reset: 0}, command: 0xAF]
      - expect: {hints: []}

  - name: other reads do not end the wait
    checks: "Hint: a status with RESET set, a data read, and a status from before RES do not spare a write"
    config: {panel: 61x16}
    steps:
      - [wait: 2ms, status: {reset: 0}, *pulse_68, wait: 1us, status: {reset: 1}, wait: 150us, read: any]
      - command: 0xAF
      - expect: {hints: [write-during-reset]}

  - name: the status of one chip does not speak for another
    checks: "Hint: write-during-reset is judged for each chip"
    steps:
      - [wait: 2ms, set: {RES: 0}, wait: 10us, set: {RES: 1}, wait: 150us, status: {reset: 0}, command: 0xAF]
      - expect: {hints: []}
      - [select: 2, command: 0xAF]
      - expect: {hints: [write-during-reset]}

  - name: a write straight after init or reset
    checks: "Hint: a reset that the steps init and reset make gives no write-during-reset, but a later one by hand does"
    config: {panel: 61x16}
    steps:
      - [init, data: 0x01, reset: 80, data: 0x01, reset: 68, data: 0x01]
      - expect: {hints: []}
      - [set: {RES: 0}, wait: 10us, set: {RES: 1}, wait: 150us, data: 0x01]
      - expect: {hints: [write-during-reset]}

  - name: duty-mismatch
    checks: "Hint: the hint is given when the screen is looked at while the duties differ"
    steps:
      - init
      - [{select: 2}, {command: 0xA8}]
      - expect: {hints: []}
      - expect: {dots: [], hints: [duty-mismatch]}

  - name: duty-mismatch with a SED1521
    checks: "Hint: the hint covers every chip of the panel"
    config: {panel: 141x16}
    steps:
      - init
      - [{select: 2}, {command: 0xA9}]
      - expect: {dots: [], hints: [duty-mismatch]}

  - name: display-off
    checks: "Hint: the hint is given when the screen is looked at while any chip's display is off"
    steps:
      - init
      - [{select: all}, {data: 0x01}, {select: 2}, {command: 0xAE}]
      - expect: {hints: []}
      - expect: {dots: ["#"], hints: [display-off]}

  - name: neither screen hint
    checks: "Hint: duties and displays that are put right before the look give no hint"
    steps:
      - init
      - [{select: 1}, {command: [0xAE, 0xA8]}, {data: 0x01}]
      - [{select: 2}, {command: 0xA8}, {select: 1}, {command: 0xAF}]
      - expect: {dots: ["#"], hints: []}

# Static drive with the display off.
format: 1
chip: sed1520
config: {panel: 202x32, clock: aa}
tests:
  - name: in and out, 68 bus
    checks: "DISPLAY COMMANDS note: a chip saves power exactly while static drive is on and the display is off"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &in_and_out
        - measure:
            steps: [select: all, command: [0xAF, 0xA5], wait: 1ms]
            counts: [{of: SAVE changes, min: 0, max: 0}]
        - measure:
            steps: [command: 0xAE, wait: 1ms]
            counts: [{of: SAVE0 rises, min: 1, max: 1}, {of: SAVE1 rises, min: 1, max: 1}, {of: SAVE2 rises, min: 1, max: 1}]
        - measure:
            steps: [select: 2, command: 0xAF, wait: 1ms]
            counts: [{of: SAVE1 falls, min: 1, max: 1}, {of: SAVE changes, min: 1, max: 1}]
        - measure:
            steps: [select: 3, command: 0xA4, wait: 1ms]
            counts: [{of: SAVE2 falls, min: 1, max: 1}, {of: SAVE changes, min: 1, max: 1}]
        - measure:
            steps: [command: 0xA5, wait: 1ms]
            counts: [{of: SAVE2 rises, min: 1, max: 1}, {of: SAVE changes, min: 1, max: 1}]
        - measure:
            steps: [select: 1, command: 0xA4, wait: 1ms]
            counts: [{of: SAVE0 falls, min: 1, max: 1}, {of: SAVE changes, min: 1, max: 1}]

  - name: in and out, 80 bus
    checks: "DISPLAY COMMANDS note: a chip saves power exactly while static drive is on and the display is off"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *in_and_out

  - name: the drive stands still
    checks: "DISPLAY COMMANDS note: in power save FR, the commons and the segments stop, and they run again afterwards"
    steps:
      - *bus_68
      - &stands_still
        - [draw: ../pictures/202x32.png, select: all, command: [0xAE, 0xA5], wait: 1ms]
        - measure:
            steps: [wait: 40ms]
            counts: [{of: FR changes, max: 0}, {of: U1_COM changes, max: 0}, {of: U3_COM changes, max: 0},
                     {of: U1_SEG changes, max: 0}, {of: U2_SEG changes, max: 0}, {of: U3_SEG changes, max: 0}]
      - measure: {steps: [command: 0xA4, wait: 40ms], counts: [{of: FR changes, min: 2}]}

  - name: the oscillator stops
    checks: "DISPLAY COMMANDS note: a master with an oscillator gives no clock in power save, and gives one again afterwards"
    config: {clock: oa}
    steps:
      - *bus_68
      - *stands_still
      - measure: {steps: [wait: 5ms], counts: [{of: CL changes, max: 0}]}
      - measure: {steps: [command: 0xAF, wait: 5ms], counts: [{of: CL rises, min: 50}]}

  - name: the picture is kept
    checks: "DISPLAY COMMANDS note: power save blanks the panel, and keeps the RAM and the registers"
    config: {panel: 122x32, clock: oa}
    steps:
      - *bus_68
      - [draw: ../pictures/122x32.png, select: all, command: [0xAF, 0xCB, 0xAE, 0xA5], expect: {dots: []}]
      - [command: [0xA4, 0xAF], wait: 1ms, expect: {picture: ../pictures/122x32_start_11.png}]

  - name: the bus still works
    checks: "DISPLAY COMMANDS note: commands, writes and reads do not need the clock that power save stops"
    config: {clock: oa}
    steps:
      - *bus_68
      - [select: all, command: [0xB9, 7, 0xA1, 0xAE, 0xA5], wait: 1ms, data: 0x5A, command: 7, select: 1]
      - &answers [read: [any, 0x5A], command: [0xB9, 7], read: [any, 0x5A], status: {busy: 0, adc: 0, off: 1, reset: 0}]
      - [select: 2, *answers, select: 3, *answers]

  - name: RES wakes every chip
    checks: "TERMINAL DESCRIPTION: RES turns static drive off, which ends power save"
    config: {panel: 122x32, clock: oa}
    steps:
      - *bus_68
      - [draw: ../pictures/122x32.png, select: all, command: [0xAE, 0xA5], wait: 1ms]
      - measure:
          steps: [reset: 68, wait: 1ms]
          counts: [{of: SAVE0 falls, min: 1, max: 1}, {of: SAVE1 falls, min: 1, max: 1}]
      - [select: 1, status: {busy: 0}, select: 2, status: {busy: 0}]
      - [select: all, command: 0xAF, expect: {picture: ../pictures/122x32.png}]

  - name: a reset ends in power save, oa
    checks: "ELECTRICAL CHARACTERISTICS: a reset takes at most 1,000 us, even while the master has stopped CL"
    config: {clock: oa}
    steps:
      - *bus_68
      - &reset_asleep
        - [select: all, command: [0xAE, 0xA5], wait: 1ms, command: 0xE2, wait: 1ms]
        - [select: 1, &ready {status: {busy: 0, reset: 0}}, select: 2, *ready, select: 3, *ready]

  - name: a reset ends in power save, aa
    checks: "ELECTRICAL CHARACTERISTICS: a reset takes at most 1,000 us in power save too"
    steps:
      - *bus_68
      - *reset_asleep

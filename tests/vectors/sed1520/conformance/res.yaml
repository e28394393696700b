# The pin RES. From the 68 bus, the step `reset: 80` is a single fall of RES, and from the 80 bus `reset: 68` is a
# single rise.
format: 1
chip: sed1520
config: {panel: 61x16, clock: aa}
tests:
  - name: RES falls
    checks: "TERMINAL DESCRIPTION: a fall of RES resets the registers and chooses the 80 bus"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &clear
        - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
        - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
      - &disturb [data: [0x01, 0x02], command: [0xAF, 0xA1, 0xA5, 0xA8, 0xDF, 0xBB, 79, 0xE0]]
      - &bus_80 [reset: 80, wait: 1ms]
      - &is_reset
        - [status: {busy: 0, adc: 1, off: 1, reset: 0}, read: [any, 0x01, 0x02], expect: {dots: []}]
        - [command: 0xAF, expect: {dots: ["#", ".#"]}]
        - &duty_32
          measure: {steps: [wait: 33ms], times: [{from: FR changes, to: FR changes, min: 15.99ms, max: 16.01ms}]}

  - name: RES rises
    checks: "TERMINAL DESCRIPTION: a rise of RES resets the registers and chooses the 68 bus"
    steps:
      - [*bus_80, *clear, *disturb, *bus_68, *is_reset]

  - name: the other bits of the column
    checks: "TERMINAL DESCRIPTION: RES clears the whole column, and leaves alone what is already at its reset value"
    steps:
      - [*bus_68, *clear, data: [0x01, 0x02], command: 48, *bus_80, *is_reset]
      - [command: 48, *bus_68, *is_reset]

  - name: the shortest pulse
    checks: "ELECTRICAL CHARACTERISTICS: a pulse of 1 us on RES resets the chip, on either bus"
    steps:
      - [*bus_68, *clear, *disturb, set: {RES: 0}, wait: 1us, set: {RES: 1}, wait: 1ms, *is_reset]
      - [*bus_80, *disturb, set: {RES: 1}, wait: 1us, set: {RES: 0}, wait: 1ms, *is_reset]

  - name: every kind of chip
    checks: "TERMINAL DESCRIPTION: RES resets a master, a SED1521 and a slave alike"
    config: {panel: 202x32, clock: oa}
    steps:
      - [*bus_68, draw: ../pictures/202x32.png, select: all, command: [0xAF, 0xA1, 0xA5, 0xA8, 0xDF, 0xBB, 79, 0xE0]]
      - [*bus_68, select: 1, &off {status: {busy: 0, adc: 1, off: 1, reset: 0}}, select: 2, *off, select: 3, *off]
      - [select: all, command: 0xAF, expect: {picture: ../pictures/202x32.png}]
      - [data: [0x11, 0x22], command: [0xB8, 0], select: 1, &first {read: [any, 0x11, 0x22]}]
      - [select: 2, *first, select: 3, *first]

  - name: 80 bus from power-on
    checks: "TERMINAL DESCRIPTION: RES held low chooses the 80 bus"
    config: {clock: oa}
    steps:
      - [set: {RES: 0, E: 1, RW: 1}, wait: 1ms]
      - [set: {DB: 0xA0}, &write [set: {RW: 0}, wait: 1us, set: {RW: 1}, wait: 1us], set: {DB: 0xAF}, *write]
      - [set: {DB: z}, wait: 1us, set: {E: 0}, wait: 1us, expect: {pins: {DB: 0x40}}]

# The 4-bit interface: the nibble phase, and what happens when the host and the chip fall out of step.
format: 1
chip: hd44780
tests:
  - name: a thermometer
    checks: "Bench: the host steps write, poll and read over the 4-bit bus, and earn no hint"
    steps: &thermometer
      - init: {bus: 4}
      - data: "21.5°C"
      - command: 0xC0
      - status: {busy: 0, address: 0x40}
      - host: {pace: poll}
      - data: "rising"
      - command: 0x80
      - read: "21.5°C"
      - expect: {text: ["21.5°C", "rising"], hints: []}

  - name: a thermometer, hd44780u
    checks: "Bench: the host steps write, poll and read over the 4-bit bus, and earn no hint"
    config: {variant: hd44780u}
    steps: *thermometer

  - name: unwired pins choose two lines
    checks: "Bench: DB has pull-ups, so a 2H nibble in 8-bit mode is Function Set 2FH"
    steps:
      - wait: 15ms
      - nibble: 2
      - wait: 38us
      - host: {bus: 4}
      - command: [0xA7, 0x14]
      - status: {address: 0x40}

  - name: DL changes at once
    checks: "Project-defined: DL changes as the byte is accepted"
    config: {fosc: 250kHz}
    steps:
      - wait: 15010us
      - command: 0xA5
      - host: {pace: none}
      - command: 0x28  # accepted after tick 3765; the status is read before the next slot tick
      - status: {busy: 1, address: 0x25}
      - wait: 50us
      - command: 0x38  # accepted after tick 3779
      - status: {busy: 1, address: 0x25}

  - name: a first nibble while busy is ignored whole
    checks: "Project-defined: a write strobe while BF is set changes neither the nibble phase nor the held nibble"
    steps:
      - wait: 15ms
      - command: 0x28
      - host: {pace: none}
      - command: 0x01
      - nibble: 0xC
      - expect: {violation: write-while-busy}
      - wait: 1.52ms
      - nibble: 0x8
      - nibble: 0x7
      - wait: 38us
      - status: {busy: 0, address: 0x07}

  - name: a second nibble while busy is ignored whole
    checks: "Project-defined: a read flips the nibble phase while BF is set, and a write does not"
    steps:
      - wait: 15ms
      - command: 0x28
      - host: {pace: none}
      - command: 0x85
      - [{set: {RW: 1}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - nibble: 0x1
      - expect: {violation: write-while-busy}
      - wait: 38us
      - nibble: 0x7  # joins the 8H that is still held
      - expect: {violation: nibble-mismatch}
      - wait: 38us
      - status: {busy: 0, address: 0x07}

  - name: a nibble straight after the switch to 4 bits
    checks: "Project-defined: firmware that sends 28H as two quick nibbles in 8-bit mode stays in step"
    steps:
      - wait: 15ms
      - nibble: 0x2
      - nibble: 0x8
      - expect: {violation: write-while-busy}
      - wait: 40us
      - host: {bus: 4}
      - command: [0x28, 0x0C]
      - data: Ready
      - expect: {text: [Ready]}

  - name: a dropped byte keeps the nibbles in step
    checks: "Project-defined: both nibbles of a byte that comes while BF is set are ignored"
    steps:
      - wait: 15ms
      - command: 0x28
      - host: {pace: none}
      - command: [0x85, 0xC7]
      - expect: {violation: write-while-busy}
      - wait: 38us
      - status: {busy: 0, address: 0x05}

  - name: a lost nibble garbles what follows
    checks: "Project-defined: every write strobe that is taken flips the nibble phase"
    steps:
      - wait: 15ms
      - command: 0x28
      - nibble: 0x8
      - nibble: 0x9  # the host means 9CH; the chip takes 89H
      - wait: 38us
      - nibble: 0xC
      - nibble: 0x2
      - wait: 38us
      - status: {busy: 0, address: 0x42}

  - name: the second nibble says data
    checks: "Project-defined: RS and RW of the second nibble say what the byte is"
    steps:
      - wait: 15ms
      - command: 0x28
      - nibble: 4
      - set: {RS: 1, RW: 0, DB: 0x10}
      - &strobe
        repeat: {times: 1, steps: [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]}
      - set: {DB: z}
      - expect: {violation: nibble-mismatch}
      - wait: 38us
      - command: 0x80
      - read: 0x41

  - name: the second nibble says status
    checks: "Project-defined: RS and RW of the second nibble say what the byte is"
    steps:
      - wait: 15ms
      - command: [0x28, 0x85]
      - nibble: 0xC
      - &read_a_nibble
        repeat: {times: 1, steps: [{set: {RS: 0, RW: 1}}, *strobe]}
      - expect: {violation: nibble-mismatch}
      - status: {busy: 0, address: 0x05}

  - name: a read leaves the held nibble alone
    checks: "Project-defined: only a first nibble that is a write is held"
    steps:
      - wait: 15ms
      - command: [0x28, 0x95]
      - *read_a_nibble
      - nibble: 3  # 93H
      - expect: {violation: nibble-mismatch}
      - wait: 38us
      - status: {busy: 0, address: 0x13}

  - name: the held nibble starts as 0
    checks: "Project-defined: the held nibble is 0 at power-on"
    steps:
      - wait: 15ms
      - command: [0x95, 0x28]
      - *read_a_nibble
      - nibble: 2  # 02H, Return Home
      - expect: {violation: nibble-mismatch}
      - wait: 1.52ms
      - status: {busy: 0, address: 0x00}

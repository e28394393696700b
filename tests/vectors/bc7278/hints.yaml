# The hint `ignored-command`.
format: 1
chip: bc7278
tests:
  - name: address 04H
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x04, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 0FH
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x0F, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 14H
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x14, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 17H
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x17, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 19H
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x19, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 1EH
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x1E, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address 80H
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0x80, 0x00]
      - expect: {hints: [ignored-command]}

  - name: address FEH
    checks: "Hint: ignored-command is given for an unused address other than FFH"
    steps:
      - command: [0xFE, 0x00]
      - expect: {hints: [ignored-command]}

  - name: digit 4
    checks: "Hint: ignored-command is given for a digit above 3 in 1BH"
    steps:
      - command: [0x1B, 0x40]
      - expect: {hints: [ignored-command]}

  - name: segment 20H
    checks: "Hint: ignored-command is given for a segment above 1FH in 1CH"
    steps:
      - command: [0x1C, 0x20]
      - expect: {hints: [ignored-command]}

  - name: every register
    checks: "Hint: a command that reaches a register gives no hint, even if it changes nothing"
    steps:
      - command: [0x00, 0xFF, 0x01, 0xFF, 0x02, 0xFF, 0x03, 0xFF, 0x10, 0x00, 0x11, 0x00, 0x12, 0x00, 0x13, 0x00]
      - command: [0x18, 0xF0, 0x1A, 0x00, 0x1B, 0x3F, 0x1C, 0x1F, 0x1C, 0x9F, 0x1D, 0xFF]
      - expect: {hints: []}

  - name: address FFH
    checks: "Hint: the dummy address FFH gives no hint, whatever its data"
    steps:
      - command: [0xFF, 0xFF, 0xFF, 0x00]
      - expect: {hints: []}

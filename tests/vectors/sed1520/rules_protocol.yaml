# The rules that are not about time. A violation that no step expects fails its test.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: a write at column 80, 68 bus
    checks: "Rule, DISPLAY COMMANDS 4: a write at column 79 is legal, and one at 80 is not"
    steps:
      - init
      - &a_write_at_column_80
        - command: 79
        - data: 0x79
        - data: 0x80
        - expect: {violation: column-out-of-range}

  - name: a write at column 80, 80 bus
    checks: "Rule, DISPLAY COMMANDS 4: a write at column 79 is legal, and one at 80 is not"
    steps:
      - init: {bus: 80}
      - *a_write_at_column_80

  - name: a read past column 79, 68 bus
    checks: "Rule, DISPLAY COMMANDS 4: the read that returns column 79 is legal, and the next is not"
    steps:
      - init
      - &a_read_past_column_79
        - command: 79
        - read: [79, 0, 0]
        - expect: {violation: column-out-of-range}

  - name: a read past column 79, 80 bus
    checks: "Rule, DISPLAY COMMANDS 4: the read that returns column 79 is legal, and the next is not"
    steps:
      - init: {bus: 80}
      - *a_read_past_column_79

  - name: the last legal column, 68 bus
    checks: "Rule, DISPLAY COMMANDS 4: writing column 79, reading it back and only setting column 80 are legal"
    steps:
      - init
      - &the_last_legal_column
        - command: [0x50, 79]
        - data: 0x79
        - command: 79
        - read: [79, 0x79]
        - status: {busy: 0}

  - name: the last legal column, 80 bus
    checks: "Rule, DISPLAY COMMANDS 4: writing column 79, reading it back and only setting column 80 are legal"
    steps:
      - init: {bus: 80}
      - *the_last_legal_column

  - name: a dummy read at column 80
    checks: "Rule, DISPLAY COMMANDS 4: a read at a column that was set to 80 breaks the rule"
    steps:
      - init
      - command: 0x50
      - read: 0x50
      - expect: {violation: column-out-of-range}

  - name: a column set in read-modify-write, 68 bus
    checks: "Rule, DISPLAY COMMANDS 11: the column may not be set between E0H and EEH"
    steps:
      - init
      - &a_column_set_in_read_modify_write
        - command: [0xE0, 5]
        - expect: {violation: column-set-in-rmw}

  - name: a column set in read-modify-write, 80 bus
    checks: "Rule, DISPLAY COMMANDS 11: the column may not be set between E0H and EEH"
    steps:
      - init: {bus: 80}
      - *a_column_set_in_read_modify_write

  - name: other commands in read-modify-write, 68 bus
    checks: "Rule, DISPLAY COMMANDS 11: any other command is allowed between E0H and EEH"
    steps:
      - init
      - &other_commands_in_read_modify_write
        - command: [5, 0xE0, 0xB9, 0xC1, 0xA1, 0xA4, 0xA8, 0xAF, 0xEE, 6]
        - read: [6, 0]

  - name: other commands in read-modify-write, 80 bus
    checks: "Rule, DISPLAY COMMANDS 11: any other command is allowed between E0H and EEH"
    steps:
      - init: {bus: 80}
      - *other_commands_in_read_modify_write

  - name: undefined commands
    checks: "Rule, DISPLAY COMMANDS: these neighbours of the commands are not in the table"
    steps:
      - init
      - [{command: 0x80}, {expect: {violation: undefined-command}}]
      - [{command: 0x9F}, {expect: {violation: undefined-command}}]
      - [{command: 0xA2}, {expect: {violation: undefined-command}}]
      - [{command: 0xA3}, {expect: {violation: undefined-command}}]
      - [{command: 0xA6}, {expect: {violation: undefined-command}}]
      - [{command: 0xA7}, {expect: {violation: undefined-command}}]
      - [{command: 0xAA}, {expect: {violation: undefined-command}}]
      - [{command: 0xAD}, {expect: {violation: undefined-command}}]
      - [{command: 0xB0}, {expect: {violation: undefined-command}}]
      - [{command: 0xB7}, {expect: {violation: undefined-command}}]
      - [{command: 0xBC}, {expect: {violation: undefined-command}}]
      - [{command: 0xBF}, {expect: {violation: undefined-command}}]
      - [{command: 0xE1}, {expect: {violation: undefined-command}}]
      - [{command: 0xE3}, {expect: {violation: undefined-command}}]
      - [{command: 0xED}, {expect: {violation: undefined-command}}]
      - [{command: 0xEF}, {expect: {violation: undefined-command}}]
      - [{command: 0xFF}, {expect: {violation: undefined-command}}]

  - name: an undefined command, 80 bus
    checks: "Rule, DISPLAY COMMANDS: FFH is not in the table"
    steps:
      - init: {bus: 80}
      - command: 0xFF
      - expect: {violation: undefined-command}

  - name: defined commands, 68 bus
    checks: "Rule, DISPLAY COMMANDS: the first and last code of every command are defined, and data may be any byte"
    steps:
      - init
      - &defined_commands
        - command: [0x00, 0x4F, 0xA1, 0xA0, 0xA5, 0xA4, 0xA9, 0xA8, 0xAE, 0xAF]
        - command: [0xB8, 0xBB, 0xC0, 0xDF, 0xE0, 0xEE, 0xE2]
        - data: [0x80, 0xFF]
        - read: [0xFF, 0]

  - name: defined commands, 80 bus
    checks: "Rule, DISPLAY COMMANDS: the first and last code of every command are defined, and data may be any byte"
    steps:
      - init: {bus: 80}
      - *defined_commands

  - name: the host drives a read, 68 bus
    checks: "Rule, Read/Write timing for the 68-port MPU: the host may not drive DB during a read"
    steps:
      - init
      - [{set: {RW: 1, DB: 0x40}}, {wait: 1us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {violation: bus-contention}

  - name: the host drives a read, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: the host may not drive DB during a read"
    steps:
      - init: {bus: 80}
      - [{set: {E: 0}}, {wait: 1us}, {set: {DB: 0x40}}, {wait: 1us}]
      - expect: {violation: bus-contention}

  - name: the host lets go in time, 68 bus
    checks: "Rule, Read/Write timing for the 68-port MPU: the host may drive DB up to a read, and again 60 ns after it"
    steps:
      - init
      - [{set: {A0: 0, RW: 1, DB: 0}}, {wait: 1us}, {set: {DB: z}}, {wait: 1ns}, {set: {E: 1}}, {wait: 1us}]
      - expect: {pins: {DB: 0x40}}
      - [{set: {E: 0}}, {wait: 60ns}, {set: {DB: 0}}, {wait: 1us}]

  - name: the host lets go in time, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: the host may drive DB up to a read, and again 60 ns after it"
    steps:
      - init: {bus: 80}
      - [{set: {A0: 0, DB: 0}}, {wait: 1us}, {set: {DB: z}}, {wait: 1ns}, {set: {E: 0}}, {wait: 1us}]
      - expect: {pins: {DB: 0x40}}
      - [{set: {E: 1}}, {wait: 60ns}, {set: {DB: 0}}, {wait: 1us}]

  - name: the host drives 59 ns after a read, 68 bus
    checks: "Rule, Read/Write timing for the 68-port MPU: the chip may hold DB for 60 ns after a read"
    steps:
      - [{init: {bus: 68}}, {set: {A0: 0, RW: 1}}]
      - &read_68 [{wait: 1us}, {set: {E: 1}}, {wait: 500ns}, {set: {E: 0}}]
      - [{wait: 59ns}, {set: {DB: 0xAF}}, {wait: 1us}]
      - expect: {violation: bus-contention}
      - [{set: {DB: z}}, *read_68, {wait: 5ns}, {set: {DB: 0xAF}}, {wait: 1us}]
      - expect: {violation: bus-contention}

  - name: the host drives 59 ns after a read, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: the chip may hold DB for 60 ns after a read"
    steps:
      - [{init: {bus: 80}}, {set: {A0: 0}}]
      - &read_80 [{wait: 1us}, {set: {E: 0}}, {wait: 500ns}, {set: {E: 1}}]
      - [{wait: 59ns}, {set: {DB: 0xAF}}, {wait: 1us}]
      - expect: {violation: bus-contention}
      - [{set: {DB: z}}, *read_80, {wait: 5ns}, {set: {DB: 0xAF}}, {wait: 1us}]
      - expect: {violation: bus-contention}

  - name: the host drives soon after a strobe that no chip answered
    checks: "Rule, Read/Write timing for the 68-port MPU: only a chip that was read may still hold DB"
    config: {clock: aa}
    steps:
      - [init, {set: {CS: 1, RW: 1}}, *read_68, {wait: 5ns}, {set: {DB: 0xAF}}, {wait: 1us}]

  - name: reading two chips, 68 bus
    checks: "Rule, Read/Write timing for the 68-port MPU: if several chips drive DB a 0 wins, and the rule is broken"
    config: {panel: 122x32, clock: aa}
    steps:
      - init
      - &reading_two_chips
        - [{select: 1}, {data: 0x3C}, {select: 2}, {data: 0x0F}]
        - [{select: all}, {read: 0x0C}]
        - expect: {violation: bus-contention}

  - name: reading two chips, 80 bus
    checks: "Rule, Read/Write timing for the 80-port MPU: if several chips drive DB a 0 wins, and the rule is broken"
    config: {panel: 122x32, clock: aa}
    steps:
      - init: {bus: 80}
      - *reading_two_chips

  - name: reading two chips, oa
    checks: "Rule, Read/Write timing for the 68-port MPU: reading with E1 and E2 together breaks the rule"
    config: {panel: 122x32}
    steps:
      - init
      - [{select: all}, {status: {busy: 0}}]
      - expect: {violation: bus-contention}

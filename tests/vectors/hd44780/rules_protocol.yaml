# Each protocol rule, broken by as little as can be and then just kept. A violation that no step expects fails a test.
# A tick is 4 us, and 15 ms is tick 3750. A strobe takes 2 us, and E falls 1.5 us into it.
format: 1
chip: hd44780
config: {fosc: 250kHz}
tests:
  - name: write a tick too soon
    checks: "Rule, COMMAND TABLE: the next instruction must wait until BF is 0"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 35us
      - command: 0x8A  # between ticks 3759 and 3760
      - expect: {violation: write-while-busy}
      - wait: 40us
      - status: {busy: 0, address: 0x05}

  - name: write on the first free tick
    checks: "Rule, COMMAND TABLE: an instruction is taken once BF is 0"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 37us
      - command: 0x8A  # E rises while BF is set, and falls after tick 3760
      - wait: 40us
      - status: {busy: 0, address: 0x0A}

  - name: write 1 ns before BF falls
    checks: "Project-defined: a write is judged as E falls, and BF falls on the 10th tick"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 36499ns
      - command: 0x8A
      - expect: {violation: write-while-busy}
      - wait: 40us
      - status: {busy: 0, address: 0x05}

  - name: write 1 ns after BF falls
    checks: "Project-defined: a write is judged as E falls, and BF falls on the 10th tick"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 36501ns
      - command: 0x8A
      - wait: 40us
      - status: {busy: 0, address: 0x0A}

  - name: 2 ms after clear at 270 kHz
    checks: "Rule, COMMAND TABLE: at 270 kHz Clear Display takes 1.52 ms"
    config: {fosc: 270kHz}
    steps:
      - &clear_with_a_fixed_delay
        repeat:
          times: 1
          steps:
            - init: {}
            - host: {pace: none}
            - command: 0x01
            - wait: 2ms
            - host: {pace: delay}
            - data: "Hello, world"
      - expect: {text: ["Hello, world", ""]}

  - name: 2 ms after clear at 190 kHz
    checks: "Rule, COMMAND TABLE: at 190 kHz Clear Display takes 2.16 ms, so the first three characters are lost"
    config: {fosc: 190kHz}
    steps:
      - *clear_with_a_fixed_delay
      - expect: {violation: write-while-busy, text: ["lo, world", ""]}

  - name: read a tick too soon
    checks: "Rule, COMMAND TABLE: a data read must wait until BF is 0"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 35us
      - read: 0x00  # between ticks 3759 and 3760, before the data register is loaded
      - expect: {violation: read-while-busy}
      - wait: 40us
      - status: {busy: 0, address: 0x05}

  - name: read on the first free tick
    checks: "Rule, COMMAND TABLE: a data read is taken once BF is 0"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 37us
      - read: 0x20
      - wait: 40us
      - status: {busy: 0, address: 0x06}

  - name: a dropped byte is reported once
    checks: "Rule, COMMAND TABLE: a dropped byte is not also reported as too early or out of range"
    steps:
      - wait: 1ms
      - command: 0xFF
      - expect: {violation: write-while-busy}
      - wait_ready: 10ms
      - status: {address: 0}

  - name: write 1 ns before 15 ms
    checks: "Rule, HD44780U Initializing by Instruction: wait 15 ms after power-on"
    config: {fosc: 270kHz}
    steps:
      - wait: 14998499ns
      - command: 0x85
      - expect: {violation: power-on-wait}
      - status: {busy: 0, address: 5}

  - name: write at 15 ms
    checks: "Rule, HD44780U Initializing by Instruction: wait 15 ms after power-on"
    config: {fosc: 270kHz}
    steps:
      - wait: 14998500ns
      - command: 0x85
      - status: {busy: 0, address: 5}

  - name: write early after reading BF as 0
    checks: "Rule, HD44780U Initializing by Instruction: a host that has read BF as 0 need not wait 15 ms"
    steps:
      - wait_ready: 11ms
      - command: 0x85
      - status: {busy: 0, address: 5}

  - name: write early after reading BF as 1
    checks: "Rule, HD44780U Initializing by Instruction: only reading BF as 0 excuses a write within 15 ms"
    steps:
      - wait: 10ms
      - status: {busy: 1}
      - wait: 1ms
      - command: 0x85
      - expect: {violation: power-on-wait}

  - name: init 1 ns short of 4.1 ms
    checks: "Rule, HD44780U Initializing by Instruction: wait 4.1 ms after the first Function Set"
    steps:
      - wait: 15ms
      - nibble: 3
      - wait: 4097999ns
      - nibble: 3
      - wait: 98us
      - nibble: 3
      - expect: {violation: init-wait}

  - name: init 1 ns short of 100 us
    checks: "Rule, HD44780U Initializing by Instruction: wait 100 us after the second Function Set"
    steps:
      - wait: 15ms
      - nibble: 3
      - wait: 4098us
      - nibble: 3
      - wait: 97999ns
      - nibble: 3
      - expect: {violation: init-wait}

  - name: init with exactly 4.1 ms and 100 us
    checks: "Rule, HD44780U Initializing by Instruction: wait 4.1 ms and 100 us, here from one fall of E to the next"
    steps:
      - wait: 15ms
      - nibble: 3
      - wait: 4098us
      - nibble: 3
      - wait: 98us
      - nibble: 3
      - wait: 40us
      - command: [0x38, 0xC5]
      - status: {busy: 0, address: 0x45}

  - name: one function set needs no long wait
    checks: "Rule, HD44780U Initializing by Instruction: init-wait judges only a host that opens with repeated 8-bit Function Sets"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C, 0x38, 0x38, 0xC5]
      - status: {busy: 0, address: 0x45}

  - name: addresses that two lines lack
    checks: "Rule, HD44780U Display Data RAM: with two lines the addresses are 00H-27H and 40H-67H"
    steps:
      - wait: 15ms
      - command: [0x38, 0xA8]
      - &invalid {expect: {violation: invalid-ddram-address}}
      - command: 0xBF
      - *invalid
      - command: 0xE8
      - *invalid
      - command: 0xFF
      - *invalid

  - name: addresses that two lines have
    checks: "Rule, HD44780U Display Data RAM: with two lines the addresses are 00H-27H and 40H-67H"
    steps:
      - wait: 15ms
      - command: [0x38, 0x80, 0xA7, 0xC0, 0xE7]
      - status: {address: 0x67}

  - name: addresses that one line lacks
    checks: "Rule, HD44780U Display Data RAM: with one line the addresses are 00H-4FH"
    steps: [{wait: 15ms}, {command: 0xD0}, *invalid, {command: 0xE7}, *invalid]

  - name: addresses that one line has
    checks: "Rule, HD44780U Display Data RAM: with one line the addresses are 00H-4FH"
    steps:
      - wait: 15ms
      - command: [0x80, 0xA8, 0xBF, 0xCF]
      - status: {address: 0x4F}

  - name: RS changes between nibbles
    checks: "Rule, MPU Interface 4-bit/8-Bit: the two transfers of a 4-bit byte go to one register"
    steps:
      - wait: 15ms
      - command: 0x28
      - set: {RS: 1, RW: 0, DB: 0x80}
      - &strobe
        repeat: {times: 1, steps: [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]}
      - nibble: 5
      - expect: {violation: nibble-mismatch}

  - name: RW changes between nibbles
    checks: "Rule, MPU Interface 4-bit/8-Bit: a 4-bit status read takes two transfers, though BF comes in the first"
    steps:
      - wait: 15ms
      - command: [0x28, 0x80]
      - set: {RS: 0, RW: 1}
      - *strobe
      - nibble: 5
      - expect: {violation: nibble-mismatch}

  - name: RS and RW change between bytes
    checks: "Rule, MPU Interface 4-bit/8-Bit: each 4-bit byte has its own RS and RW"
    steps:
      - wait: 15ms
      - command: 0x28
      - data: "A"
      - status: {address: 1}
      - command: 0x80
      - read: "A"

  - name: read straight after a write
    checks: "Rule, HD44780U Instruction Description: set the address before reading, or the first byte is not valid"
    steps:
      - wait: 15ms
      - data: "A"
      - read: "A"
      - expect: {violation: read-after-write}

  - name: read after a write and home
    checks: "Rule, HD44780U Instruction Description: the data register still holds the written byte after Home"
    steps:
      - wait: 15ms
      - data: "AB"
      - command: 0x02
      - read: "B"
      - expect: {violation: read-after-write}

  - name: read after a write and an address
    checks: "Rule, HD44780U Instruction Description: an address set or a cursor shift makes the next read valid"
    steps:
      - wait: 15ms
      - data: "A"
      - command: 0x80
      - read: "A"
      - data: "B"
      - command: 0x10
      - read: "B"

  - name: DB let go 1 ns late
    checks: "Rule, INTERFACE PIN FUNCTIONS: the chip drives DB during a read"
    steps:
      - set: {RW: 1, DB: 0x00}
      - wait: 1us
      - set: {E: 1}
      - wait: 1ns
      - set: {DB: z}
      - wait: 1us
      - set: {E: 0}
      - expect: {violation: bus-contention}

  - name: DB let go just in time
    checks: "Rule, INTERFACE PIN FUNCTIONS: the chip drives DB only while E is high"
    steps:
      - set: {RW: 1, DB: 0x00}
      - wait: 1us
      - set: {DB: z}
      - wait: 1ns
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0x80}}
      - set: {E: 0}
      - wait: 1ns
      - set: {DB: 0x00}
      - wait: 1us

  - name: one pin driven during a read
    checks: "Rule, INTERFACE PIN FUNCTIONS: in 8-bit mode the chip drives all of DB during a read"
    steps:
      - set: {RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {DB0: 0}
      - wait: 1us
      - set: {E: 0}
      - expect: {violation: bus-contention}

  - name: DB3-0 grounded in 4-bit mode
    checks: "Project-defined: in 4-bit mode the chip does not drive DB3-0, so the host may"
    steps:
      - wait: 15ms
      - command: [0x28, 0xC0]
      - set: {RS: 0, RW: 1, DB3: 0, DB2: 0, DB1: 0, DB0: 0}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB7: 0, DB6: 1, DB5: 0, DB4: 0}}
      - set: {E: 0}
      - *strobe

  - name: E high from the start, falling during the reset
    checks: "Project-defined: if E is high from the start its first fall is not judged, but the next one is"
    steps:
      - set: {E: 1}
      - wait: 1ms
      - set: {E: 0, RS: 1, DB: 0x00}
      - wait: 1ms
      - set: {DB: z}
      - status: {busy: 1}
      - expect: {hints: []}
      - command: 0x38
      - expect: {violation: write-while-busy}

  - name: E, RS and RW high from the start
    checks: "Project-defined: a read that never began with a rise of E does not step the address"
    steps:
      - set: {E: 1, RS: 1, RW: 1}
      - wait: 12.001ms
      - set: {E: 0, RS: 0, RW: 0}
      - status: {busy: 0, address: 0}
      - wait: 50us
      - status: {busy: 0, address: 0}

  - name: E high from the start, falling after the reset
    checks: "Project-defined: if E is high from the start its first fall reaches the chip, and is not judged"
    steps:
      - set: {E: 1}
      - wait: 12.001ms
      - set: {E: 0}  # the pull-ups make it Set DDRAM Address 7FH
      - wait: 50us
      - status: {busy: 0, address: 0x2F}

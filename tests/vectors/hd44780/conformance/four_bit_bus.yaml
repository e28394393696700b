# The 4-bit interface.
format: 1
chip: hd44780
tests:
  - name: every instruction
    checks: "MPU Interface 4-bit/8-Bit: with DL=0 every byte is two transfers on DB7-DB4"
    steps: &every_instruction
      - init: {bus: 4}
      - data: ["old", 0x30, 0x01]
      - command: [0x01, 0x40]
      - data: [0x3C, 0xC3]
      - command: [0x40]
      - read: [0x3C, 0xC3]
      - command: 0x02
      - data: "20.5°C"
      - command: [0x04, 0xC4, 0x14]
      - status: {busy: 0, address: 0x45}
      - data: "gnisir"
      - command: [0x06, 0x1C, 0x80]
      - read: "20.5°C"
      - expect: {text: [" 20.5°C", " rising"]}

  - name: every instruction, hd44780u
    checks: "MPU Interface 4-bit/8-Bit: the HD44780U has the same 4-bit interface"
    config: {variant: hd44780u}
    steps: *every_instruction

  - name: high nibble first
    checks: "MPU Interface 4-bit/8-Bit: the higher 4 bits are transferred first, and DB3-DB0 are not used"
    steps:
      - wait: 15ms
      - command: 0x28
      - set: {RS: 0, RW: 0, DB: 0xC9}
      - &strobe
        repeat: {times: 1, steps: [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]}
      - set: {DB: 0x56}
      - *strobe
      - set: {DB: z}
      - wait: 100us
      - status: {busy: 0, address: 0x45}

  - name: reads come high nibble first
    checks: "MPU Interface 4-bit/8-Bit: a read also takes two transfers, with the higher 4 bits first"
    steps:
      - wait: 15ms
      - command: [0x28, 0x80]
      - data: 0xA6
      - command: 0x80
      - set: {RS: 1, RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB7: 1, DB6: 0, DB5: 1, DB4: 0}}
      - set: {E: 0}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB7: 0, DB6: 1, DB5: 1, DB4: 0}}
      - set: {E: 0}
      - wait: 100us
      - status: {busy: 0, address: 1}

  - name: polling keeps the nibbles in step
    checks: "MPU Interface 4-bit/8-Bit: a status read takes two transfers while the chip is busy too"
    steps:
      - [init: {bus: 4}, host: {pace: none}]
      - [command: 0x01, status: {}, wait: 4.1ms]
      - [command: 0xC5, status: {}, status: {}, wait: 100us]
      - [data: "A", wait_ready: 100us, wait: 100us]
      - status: {busy: 0, address: 0x46}

  - name: a long pause within a byte
    checks: "AC CHARACTERISTICS (1): E's cycle time has no maximum, so the second nibble may come at any time after the first"
    steps:
      - [{init: {bus: 4}}, {wait: 2ms}, {set: {RS: 1, RW: 0}}]
      - [{set: {"DB[7:4]": 4}}, &slow_strobe [{wait: 1us}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}]]
      - [{wait: 120ms}, {set: {"DB[7:4]": 1}}, *slow_strobe, {wait: 1ms}]
      - expect: {text: [A]}

  - name: a status read while busy
    checks: "MPU Interface 4-bit/8-Bit: a status read is two transfers even while BF is set, so the second holds the address and not BF"
    steps:
      - init: {bus: 4}
      - command: 0x85
      - [host: {pace: none}, command: 0x0C]   # it leaves the address alone
      - status: {address: 0x05}
      - [wait: 100us, host: {pace: delay}, data: "x"]
      - expect: {text: ["     x"]}

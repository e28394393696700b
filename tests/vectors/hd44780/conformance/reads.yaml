# Reading the status and the data.
format: 1
chip: hd44780
tests:
  - name: write and read data
    checks: "COMMAND TABLE: data goes to, and comes from, the RAM whose address was set last"
    steps:
      - wait: 15ms
      - command: 0x88
      - data: &walking_one [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80]
      - command: 0x48
      - data: &walking_zero [0xFE, 0xFD, 0xFB, 0xF7, 0xEF, 0xDF, 0xBF, 0x7F]
      - command: 0x88
      - read: *walking_one
      - command: 0x48
      - read: *walking_zero

  - name: reads step AC
    checks: "HD44780U Instruction Description: after a read, the entry mode increases or decreases the address by 1"
    steps:
      - init: {lines: 1}
      - data: "stressed"
      - command: 0x80
      - read: "stressed"
      - status: {address: 8}
      - command: [0x04, 0x87]
      - read: "desserts"
      - status: {address: 0x4F}

  - name: reads wrap between the lines
    checks: "HD44780U Display Data RAM: a read moves AC as a write does"
    steps:
      - wait: 15ms
      - command: [0x38, 0xA6]
      - data: "wrap"
      - command: 0xA6
      - read: "wrap"
      - command: [0x04, 0xC1]
      - read: "parw"
      - status: {address: 0x25}

  - name: a cursor shift loads the register
    checks: "HD44780U Instruction Description: in DDRAM a cursor shift serves as an address set before a read"
    steps:
      - init: {lines: 1}
      - data: "abc"
      - command: [0x10, 0x10]
      - read: "b"
      - command: [0x80, 0x14, 0x14]
      - read: "c"

  - name: every cursor shift loads the register
    checks: "COMMAND TABLE note 1: a cursor shift prepares a read whatever DB1 and DB0 are"
    steps:
      - init
      - data: "abcdefgh"
      - [command: [0x80, 0x15], read: "b", command: 0x16, read: "d", command: 0x17, read: "f"]
      - [command: [0x10, 0x11], read: "e", command: [0x10, 0x12], read: "d", command: [0x10, 0x13], read: "c"]

  - name: a status read takes no time
    checks: "COMMAND TABLE: Read Busy Flag and Address Counter has no execution time, and leaves AC alone"
    steps:
      - wait: 15ms
      - command: 0x87
      - repeat: {times: 3, steps: [{status: {busy: 0, address: 7}}]}
      - data: "x"
      - status: {busy: 0, address: 8}
      - [command: 0x87, status: {address: 7}, read: "x"]

  - name: the address is final when BF falls
    checks: "COMMAND TABLE: once BF is 0, the status gives the new address"
    steps:
      - [init, host: {pace: none}]
      - &instructions
        - [command: 0xC5, &ready {wait_ready: 100us}, status: {address: 0x45}, &rest {wait: 100us}]
        - [command: 0x14, *ready, status: {address: 0x46}, *rest]
        - [command: 0x02, wait_ready: 4.1ms, status: {address: 0x00}, wait: 4.1ms]
        - [command: 0x6A, *ready, status: {address: 0x2A}, *rest]
        - [command: 0x01, wait_ready: 4.1ms, status: {address: 0x00}, wait: 4.1ms]
      - [data: "x", *ready, status: {address: 1}, *rest]
      - [command: 0x80, *rest, read: "x", *ready, status: {address: 1}]

  - name: no tADD after an instruction
    checks: "HD44780U table 6: only a data write and a data read have the delay tADD"
    config: {variant: hd44780u}
    steps: [init, host: {pace: none}, *instructions]

  - name: tADD after data
    checks: "HD44780U table 6: the address is final tADD after BF falls, which is at most 2 ticks"
    config: {variant: hd44780u}
    steps:
      - [init, host: {pace: none}]
      # A status read samples 2 us after the one before it, so each address is read 7.6 us after BF was seen to be 0.
      - [data: "x", *ready, wait: 5.6us, status: {address: 1}, *rest]
      - [command: 0x80, *rest, read: "x", *ready, wait: 5.6us, status: {address: 1}]

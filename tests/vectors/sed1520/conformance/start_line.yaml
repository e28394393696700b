# Display Start Line (C0H to DFH).
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: every start line
    checks: "DISPLAY COMMANDS 2: each of C0H to DFH puts its line of RAM in the top row"
    config: {clock: aa}
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &clear
        - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
        - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
      - command: [0xA8, 0xAF]
      - [command: [0xC0, 0xB8, 0], data: 0x01, &on_top {expect: {dots: ["#"]}}]
      - [command: [0xC1, 0xB8, 0], data: 0x02, *on_top]
      - [command: [0xC2, 0xB8, 0], data: 0x04, *on_top]
      - [command: [0xC3, 0xB8, 0], data: 0x08, *on_top]
      - [command: [0xC4, 0xB8, 0], data: 0x10, *on_top]
      - [command: [0xC5, 0xB8, 0], data: 0x20, *on_top]
      - [command: [0xC6, 0xB8, 0], data: 0x40, *on_top]
      - [command: [0xC7, 0xB8, 0], data: 0x80, *on_top, command: 0, data: 0]
      - [command: [0xC8, 0xB9, 0], data: 0x01, *on_top]
      - [command: [0xC9, 0xB9, 0], data: 0x02, *on_top]
      - [command: [0xCA, 0xB9, 0], data: 0x04, *on_top]
      - [command: [0xCB, 0xB9, 0], data: 0x08, *on_top]
      - [command: [0xCC, 0xB9, 0], data: 0x10, *on_top]
      - [command: [0xCD, 0xB9, 0], data: 0x20, *on_top]
      - [command: [0xCE, 0xB9, 0], data: 0x40, *on_top]
      - [command: [0xCF, 0xB9, 0], data: 0x80, *on_top, command: 0, data: 0]
      - [command: [0xD0, 0xBA, 0], data: 0x01, *on_top]
      - [command: [0xD1, 0xBA, 0], data: 0x02, *on_top]
      - [command: [0xD2, 0xBA, 0], data: 0x04, *on_top]
      - [command: [0xD3, 0xBA, 0], data: 0x08, *on_top]
      - [command: [0xD4, 0xBA, 0], data: 0x10, *on_top]
      - [command: [0xD5, 0xBA, 0], data: 0x20, *on_top]
      - [command: [0xD6, 0xBA, 0], data: 0x40, *on_top]
      - [command: [0xD7, 0xBA, 0], data: 0x80, *on_top, command: 0, data: 0]
      - [command: [0xD8, 0xBB, 0], data: 0x01, *on_top]
      - [command: [0xD9, 0xBB, 0], data: 0x02, *on_top]
      - [command: [0xDA, 0xBB, 0], data: 0x04, *on_top]
      - [command: [0xDB, 0xBB, 0], data: 0x08, *on_top]
      - [command: [0xDC, 0xBB, 0], data: 0x10, *on_top]
      - [command: [0xDD, 0xBB, 0], data: 0x20, *on_top]
      - [command: [0xDE, 0xBB, 0], data: 0x40, *on_top]
      - [command: [0xDF, 0xBB, 0], data: 0x80, *on_top]

  - name: start line wraps, 68 bus
    checks: "DISPLAY COMMANDS 2: line 0 follows line 31, at 1/16 duty too"
    steps:
      - *bus_68
      - &start_line_wraps
        - *clear
        - [data: [0x01, 0x02], command: 0xBB, data: [0x40, 0x80], command: [0xA8, 0xAF, 0xDE]]
        - expect: {dots: ["..#.", "...#", "#...", ".#.."]}

  - name: start line wraps, 80 bus
    checks: "DISPLAY COMMANDS 2: line 0 follows line 31, at 1/16 duty too"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *start_line_wraps

  - name: the last start line
    checks: "DISPLAY COMMANDS 2: from line 31, every chip shows all 32 lines in order"
    config: {panel: 202x32}
    steps:
      - *bus_68
      - [draw: ../pictures/202x32_noise.png, select: all, command: [0xAF, 0xDF]]
      - expect: {picture: ../pictures/202x32_noise_start_31.png}

  - name: each chip has its own start line
    checks: "DISPLAY COMMANDS 2: a slave starts from its own register, and not from the master's"
    config: {panel: 122x32}
    steps:
      - *bus_68
      - [draw: ../pictures/122x32.png, select: all, command: 0xAF, select: 2, command: 0xD5]
      - expect: {picture: ../pictures/122x32_right_start_21.png}

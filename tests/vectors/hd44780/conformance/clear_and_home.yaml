# Clear Display and Return Home.
format: 1
chip: hd44780
tests:
  - name: clear display
    checks: "COMMAND TABLE: Clear Display writes 20H to DDRAM and sets the address to 00H"
    steps:
      - init: {}
      - repeat: {times: 10, steps: [{data: "########"}]}
      - command: [0xC5, 0x01]
      - status: {busy: 0, address: 0}
      - command: 0x80
      - repeat: {times: 80, steps: [{read: 0x20}]}
      - expect: {dots: []}

  - name: clear with one line
    checks: "COMMAND TABLE: Clear Display blanks all 80 cells with one line too"
    steps:
      - init: {lines: 1, bus: 4}
      - repeat: {times: 80, steps: [data: 0xDF]}
      - command: [0xCF, 0x01]
      - status: {busy: 0, address: 0}
      - command: 0x80
      - repeat: {times: 80, steps: [read: 0x20]}

  - name: clear undoes the shift
    checks: "HD44780U Instruction Description: Clear Display returns a shifted display to its original position"
    steps:
      - init: {}
      - command: [0x1C, 0x1C, 0x01]
      - data: "left edge"
      - expect: {text: ["left edge", ""]}

  - name: clear sets increment and keeps S
    checks: "HD44780U Instruction Description: Clear Display sets I/D=1 and does not change S"
    steps:
      - init: {}
      - command: [0x05, 0x01, 0x90]
      - data: "abc"
      - status: {address: 0x13}
      - expect: {text: ["             abc", ""]}

  - name: clear selects DDRAM
    checks: "COMMAND TABLE: Clear Display puts a DDRAM address in AC, and writes to DDRAM alone"
    steps:
      - init
      - command: 0x40
      - repeat: {times: 64, steps: [data: 0x15]}
      - command: [0x45, 0x01]
      - data: "A"
      - command: 0x40
      - repeat: {times: 64, steps: [read: 0x15]}
      - command: 0x80
      - read: "A"

  - name: return home
    checks: "COMMAND TABLE: Return Home zeroes the address and the shift, and does not change DDRAM"
    steps:
      - init: {}
      - data: "Home"
      - command: [0x18, 0x18, 0x02]
      - status: {busy: 0, address: 0}
      - expect: {text: ["Home", ""]}

  - name: return home ignores DB0
    checks: "COMMAND TABLE note 1: DB0 of Return Home is don't care"
    steps:
      - init: {}
      - data: "Home"
      - command: [0x1C, 0x03]
      - status: {busy: 0, address: 0}
      - expect: {text: ["Home", ""]}

  - name: home keeps every cell
    checks: "COMMAND TABLE: Return Home changes no cell of DDRAM"
    steps:
      - init
      - data: &cells ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]
      - command: [0xE7, 0x02]
      - status: {address: 0}
      - command: [0xE7, 0x03]
      - status: {address: 0}
      - command: 0x80
      - read: *cells

  - name: home selects DDRAM
    checks: "COMMAND TABLE: Return Home puts a DDRAM address in AC"
    steps:
      - init
      - command: 0x40
      - data: 0x15
      - command: [0x45, 0x02]
      - data: "A"
      - command: 0x80
      - read: "A"
      - command: 0x40
      - read: 0x15

  - name: home keeps the entry mode
    checks: "HD44780U Instruction Description: Return Home changes neither I/D nor S"
    steps:
      - init
      - command: [0x05, 0x85, 0x02]
      - data: "x"
      - status: {address: 0x67}
      - expect: {text: [" x", ""]}

  - name: both keep D and C
    checks: "COMMAND TABLE: Clear Display and Return Home leave the display and the cursor on or off"
    steps:
      - init
      - command: [0x0E, 0x01, 0x02]
      - expect:
          dots:
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "#####"
      - command: [0x0A, 0x01, 0x02]
      - data: "A"
      - expect: {dots: []}

# Function Set. Hitachi lets a host choose N and F only before any other instruction, so each code has its own test. The
# address after 27H shows N, and the row of the cursor shows F.
format: 1
chip: hd44780
config: {panel: 8x1}
tests:
  - name: function set 30H
    checks: "COMMAND TABLE: 30H selects 8 bits, one line and the 5x8 font"
    steps:
      - wait: 15ms
      - command: [0x30, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - &row_8
        expect:
          dots:
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "#####"

  - name: function set 31H
    checks: "COMMAND TABLE note 1: 31H selects 8 bits, one line and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x31, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 32H
    checks: "COMMAND TABLE note 1: 32H selects 8 bits, one line and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x32, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 37H
    checks: "COMMAND TABLE note 1: 37H selects 8 bits, one line and the 5x10 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x37, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - &row_11
        expect:
          dots:
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "#####"

  - name: function set 39H
    checks: "COMMAND TABLE note 1: 39H selects 8 bits, two lines and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x39, 0xA7, 0x14]
      - status: {busy: 0, address: 0x40}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 3AH
    checks: "COMMAND TABLE note 1: 3AH selects 8 bits, two lines and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x3A, 0xA7, 0x14]
      - status: {busy: 0, address: 0x40}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 23H
    checks: "COMMAND TABLE note 1: 23H selects 4 bits, one line and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x23, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 24H
    checks: "COMMAND TABLE: 24H selects 4 bits, one line and the 5x10 font"
    steps:
      - wait: 15ms
      - command: [0x24, 0xA7, 0x14]
      - status: {busy: 0, address: 0x28}
      - command: [0x0E, 0x80]
      - *row_11

  - name: function set 2BH
    checks: "COMMAND TABLE note 1: 2BH selects 4 bits, two lines and the 5x8 font, whatever DB1 and DB0 are"
    steps:
      - wait: 15ms
      - command: [0x2B, 0xA7, 0x14]
      - status: {busy: 0, address: 0x40}
      - command: [0x0E, 0x80]
      - *row_8

  - name: function set 2CH
    checks: "COMMAND TABLE: 2CH selects 4 bits, two lines and the 5x8 font"
    steps:
      - wait: 15ms
      - command: [0x2C, 0xA7, 0x14]
      - status: {busy: 0, address: 0x40}
      - command: [0x0E, 0x80]
      - *row_8

  - name: two lines override the tall font
    checks: "HD44780U Instruction Description: with N=1 the font is 5x8 whatever F is"
    config: {panel: 16x2}
    steps:
      - wait: 15ms
      - command: [0x3C, 0x0E, 0x80]
      - data: 0xE7
      - command: 0xC0
      - data: "q"
      - expect:
          dots:
            - "..... ....."
            - "..... ....."
            - ".#### ....."
            - "#...# ....."
            - "#...# ....."
            - "#...# ....."
            - ".#### ....."
            - "....# ....."

            - "..... ....."
            - "..... ....."
            - ".##.# ....."
            - "#..## ....."
            - ".#### ....."
            - "....# ....."
            - "....# ....."
            - "..... #####"

  - name: back to 8 bits
    checks: "COMMAND TABLE: DL of Function Set gives the width of the interface"
    config: {panel: 16x2}
    steps:
      - init: {bus: 4}
      - data: "four"
      - command: 0x38
      - data: " eight"
      - command: 0x28
      - data: " four"
      - expect: {text: ["four eight four", ""]}

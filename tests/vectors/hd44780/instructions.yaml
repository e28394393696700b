# The command table, row by row. Execution times are in execution_times.yaml.
format: 1
chip: hd44780
tests:
  - name: clear display
    checks: "Command table: Clear Display writes 20H to DDRAM and sets the address to 00H"
    steps:
      - init: {}
      - repeat: {times: 10, steps: [{data: "########"}]}
      - command: [0xC5, 0x01]
      - status: {busy: 0, address: 0}
      - command: 0x80
      - repeat: {times: 80, steps: [{read: 0x20}]}
      - expect: {dots: []}

  - name: write straight after clear
    checks: "Command table: Clear Display is over when BF falls, whichever cell is written next"
    steps:
      - init: {}
      - host: {pace: poll}
      - command: [0x01, 0xE7]
      - data: "za"
      - wait: 2ms
      - command: 0xE6
      - read: " za "

  - name: clear undoes the shift
    checks: "Datasheet: Clear Display returns a shifted display to its original position"
    steps:
      - init: {}
      - command: [0x1C, 0x1C, 0x01]
      - data: "left edge"
      - expect: {text: ["left edge", ""]}

  - name: clear sets increment and keeps S
    checks: "Datasheet: Clear Display sets I/D=1 and does not change S"
    steps:
      - init: {}
      - command: [0x05, 0x01, 0x90]
      - data: "abc"
      - status: {address: 0x13}
      - expect: {text: ["             abc", ""]}

  - name: clear keeps CGRAM and selects DDRAM
    checks: "Project-defined: Clear selects DDRAM, and fills nothing else"
    steps:
      - wait: 15ms
      - command: 0x40
      - data: [0x15, 0x0A]
      - command: 0x01
      - data: "A"
      - command: 0x40
      - read: [0x15, 0x0A, 0x00]
      - command: 0x80
      - read: "A"

  - name: return home
    checks: "Command table: Return Home zeroes the address and the shift, and does not change DDRAM"
    steps:
      - init: {}
      - data: "Home"
      - command: [0x18, 0x18, 0x02]
      - status: {busy: 0, address: 0}
      - expect: {text: ["Home", ""]}

  - name: return home ignores DB0
    checks: "Command table: DB0 of Return Home is don't care"
    steps:
      - init: {}
      - data: "Home"
      - command: [0x1C, 0x03]
      - status: {busy: 0, address: 0}
      - expect: {text: ["Home", ""]}

  - name: home keeps decrement
    checks: "Datasheet: Return Home does not change I/D"
    steps:
      - wait: 15ms
      - command: [0x04, 0x85, 0x02]
      - data: "x"
      - status: {address: 0x4F}

  - name: home selects DDRAM
    checks: "Project-defined: Home selects DDRAM"
    steps:
      - wait: 15ms
      - command: [0x45, 0x02]
      - data: "A"
      - command: 0x80
      - read: "A"
      - command: 0x40
      - read: 0x00

  - name: entry mode
    checks: "Command table: I/D of Entry Mode Set assigns the direction in which the cursor moves"
    steps:
      - init: {}
      - command: [0x04, 0x84]
      - data: "olleH"
      - command: [0x06, 0xC0]
      - data: "world"
      - status: {address: 0x45}
      - expect: {text: ["Hello", "world"]}

  - name: display on and off
    checks: "Command table: D of Display ON/OFF Control blanks the display, and DDRAM is kept"
    steps:
      - init: {}
      - data: "Now you"
      - command: 0x08
      - data: " see me"
      - expect: {text: ["", ""], dots: []}
      - command: 0x0C
      - expect: {text: ["Now you see me", ""]}

  - name: cursor shift
    checks: "Command table: with S/C=0, R/L moves the cursor; DB1 and DB0 are don't care; DDRAM is not changed"
    steps:
      - init: {}
      - data: "steady"
      - command: [0x14, 0x15, 0x16, 0x17]
      - status: {address: 10}
      - command: [0x10, 0x11, 0x12, 0x13]
      - status: {address: 6}
      - expect: {text: ["steady", ""]}

  - name: cursor shift ignores the entry mode
    checks: "Command table: R/L alone gives the direction of a cursor shift, and the display stays still"
    steps:
      - init: {}
      - data: "steady"
      - command: [0x05, 0x14, 0x14]
      - status: {address: 8}
      - command: 0x10
      - status: {address: 7}
      - expect: {text: ["steady", ""]}

  - name: display shift
    checks: "Command table: with S/C=1, R/L moves the display; DB1 and DB0 are don't care"
    steps:
      - init: {}
      - data: "slide"
      - command: [0x1C, 0x1D, 0x1E, 0x1F]
      - expect: {text: ["    slide", ""]}
      - command: [0x18, 0x19, 0x1A, 0x1B]
      - expect: {text: ["slide", ""]}

  - name: function set
    checks: "Command table: N of Function Set gives the number of lines; DB1 and DB0 are don't care"
    steps:
      - init: {}
      - command: [0x31, 0xA7, 0x14]
      - &one_line {status: {address: 0x28}}
      - command: [0x39, 0xA7, 0x14]
      - &two_lines {status: {address: 0x40}}
      - command: [0x32, 0xA7, 0x14]
      - *one_line
      - command: [0x3A, 0xA7, 0x14]
      - *two_lines
      - command: [0x33, 0xA7, 0x14]
      - *one_line
      - command: [0x3B, 0xA7, 0x14]
      - *two_lines

  - name: two lines override the tall font
    checks: "Datasheet: with N=1 the font is 5x8 whatever F is"
    steps:
      - wait: 15ms
      - command: [0x3C, 0x0E]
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

  - name: set CGRAM address
    checks: "Command table: Set CGRAM Address puts AC5-AC0 in the address counter"
    steps:
      - wait: 15ms
      - command: 0x55
      - status: {busy: 0, address: 0x15}
      - command: 0x6A
      - status: {busy: 0, address: 0x2A}
      - command: 0x7F
      - status: {busy: 0, address: 0x3F}
      - command: 0x40
      - status: {busy: 0, address: 0x00}

  - name: set DDRAM address
    checks: "Command table: Set DDRAM Address puts AC6-AC0 in the address counter"
    steps:
      - wait: 15ms
      - command: 0x95
      - status: {busy: 0, address: 0x15}
      - command: 0xAA
      - status: {busy: 0, address: 0x2A}
      - command: 0xCF
      - status: {busy: 0, address: 0x4F}
      - command: 0x80
      - status: {busy: 0, address: 0x00}

  - name: read busy flag and address
    checks: "Command table: with RS=0 and RW=1, DB7 is BF and DB6-DB0 are the address counter"
    steps:
      - wait: 15ms
      - command: 0xCB
      - host: {pace: none}
      - command: 0x0C
      - set: {RS: 0, RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - expect: {pins: {DB: 0b1_1001011}}
      - wait: 38us
      - expect: {pins: {DB: 0b0_1001011}}

  - name: write and read data
    checks: "Command table: data goes to, and comes from, the RAM whose address was set last"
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

  - name: instruction 00H
    checks: "Project-defined: instruction 00H does nothing"
    steps:
      - init: {}
      - data: "still"
      - command: 0x00
      - status: {busy: 0, address: 5}
      - data: " here"
      - expect: {text: ["still here", ""]}

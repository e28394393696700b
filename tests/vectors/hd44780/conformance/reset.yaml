# The state that the internal reset leaves, and initialising by instruction.
format: 1
chip: hd44780
tests:
  - name: busy during the reset
    checks: "HD44780U Reset Function: BF is set while the reset runs, and is 0 after 10 ms"
    steps:
      - [host: {pace: none}, wait: 10us, status: {busy: 1}]
      - [wait: 9987us, status: {busy: 0}]

  - name: DDRAM holds blanks
    checks: "HD44780U Reset Function: the reset clears the display, so all 80 cells hold 20H"
    steps:
      - wait: 15ms
      - command: 0x80
      - repeat: {times: 80, steps: [{read: 0x20}]}

  - name: the reset ends at home
    checks: "HD44780U Reset Function: the reset includes Clear Display, so writing starts in the leftmost cell"
    steps:
      - wait: 15ms
      - status: {busy: 0, address: 0}
      - data: "Hello"
      - command: 0x0C
      - expect: {text: ["Hello", ""]}

  - name: 8 bits, incrementing, one line
    checks: "HD44780U Reset Function: the reset sets DL=1, I/D=1 and N=0"
    steps:
      - wait: 15ms
      - command: 0xA7
      - data: "x"
      - status: {busy: 0, address: 0x28}

  - name: display off
    checks: "HD44780U Reset Function: the reset sets D=0 and S=0"
    steps:
      - wait: 15ms
      - command: 0x80
      - data: "Hello"
      - expect: {dots: []}
      - command: 0x0C
      - expect: {text: ["Hello", ""]}

  - name: the short font
    checks: "HD44780U Reset Function: the reset sets F=0, so the cursor is in row 8"
    config: {panel: 8x1}
    steps:
      - wait: 15ms
      - command: [0x0E, 0x80]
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

  - name: no initialising is needed
    checks: "RESET FUNCTION: the chip initialises itself at power-on"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0C, 0xC0]
      - data: "Ready"
      - expect: {text: ["", "Ready"]}

  - name: initialising by instruction, 8 bits
    checks: "HD44780U Initializing by Instruction: three Function Sets with long waits start the 8-bit interface"
    steps:
      - wait: 15ms
      - command: 0x30
      - wait: 4.1ms
      - command: 0x30
      - wait: 100us
      - command: [0x30, 0x38, 0x08, 0x01, 0x06, 0x0C]
      - data: "Hello,"
      - command: 0xC0
      - data: "there!"
      - expect: {text: ["Hello,", "there!"]}

  - name: initialising by instruction, 4 bits
    checks: "HD44780U Initializing by Instruction: the nibbles 3H, 3H, 3H and 2H start the 4-bit interface"
    steps:
      - wait: 15ms
      - nibble: 3
      - wait: 4.1ms
      - nibble: 3
      - wait: 100us
      - nibble: 3
      - wait: 100us
      - nibble: 2
      - wait: 100us
      - host: {bus: 4}
      - command: [0x28, 0x08, 0x01, 0x06, 0x0C]
      - data: "Hello,"
      - command: 0xC0
      - data: "there!"
      - expect: {text: ["Hello,", "there!"]}

  - name: three 3H nibbles from any state
    checks: "HD44780U Initializing by Instruction: the sequence works from either width, and from the middle of a byte"
    steps:
      - init: {bus: 8}
      - &back_in_8_bit_mode
        - [nibble: 3, wait: 4.1ms, nibble: 3, wait: 100us, nibble: 3, wait: 100us]
        - [host: {bus: 8}, command: [0x38, 0xC9], status: {busy: 0, address: 0x49}]
      - [init: {bus: 4}, *back_in_8_bit_mode]
      - [init: {bus: 4}, nibble: 0, *back_in_8_bit_mode]  # by way of Return Home
      - [init: {bus: 4}, nibble: 2, *back_in_8_bit_mode]  # by way of Function Set 23H
      - [init: {bus: 4}, nibble: 8, *back_in_8_bit_mode]  # by way of Set DDRAM Address

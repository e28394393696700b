# Cursor or Display Shift.
format: 1
chip: hd44780
tests:
  - name: cursor shift
    checks: "COMMAND TABLE: with S/C=0, R/L moves the cursor whatever DB1 and DB0 are, and DDRAM is kept"
    steps:
      - init: {}
      - data: "steady"
      - command: [0x14, 0x15, 0x16, 0x17]
      - status: {address: 10}
      - command: [0x10, 0x11, 0x12, 0x13]
      - status: {address: 6}
      - expect: {text: ["steady", ""]}

  - name: cursor shift ignores the entry mode
    checks: "COMMAND TABLE: R/L alone gives the direction of a cursor shift, and the display stays still"
    steps:
      - init: {}
      - data: "steady"
      - command: [0x05, 0x14, 0x14]
      - status: {address: 8}
      - command: 0x10
      - status: {address: 7}
      - expect: {text: ["steady", ""]}

  - name: cursor shifts wrap
    checks: "HD44780U Instruction Description: the cursor moves to the second line when it passes the 40th digit of the first"
    steps:
      - wait: 15ms
      - command: [0x38, 0xA7, 0x14]
      - status: {address: 0x40}
      - command: 0x10
      - status: {address: 0x27}
      - command: [0xE7, 0x14]
      - status: {address: 0x00}
      - command: 0x10
      - status: {address: 0x67}

  - name: cursor shifts wrap with one line
    checks: "HD44780U Display Data RAM: with one line the cursor passes between 4FH and 00H"
    steps:
      - init: {lines: 1}
      - [command: 0x10, status: {address: 0x4F}]
      - [command: 0x14, status: {address: 0x00}]

  - name: display shift
    checks: "COMMAND TABLE note 1: with S/C=1, R/L moves the display whatever DB1 and DB0 are"
    steps:
      - init: {}
      - data: "slide"
      - command: [0x1C, 0x1D, 0x1E, 0x1F]
      - expect: {text: ["    slide", ""]}
      - command: [0x18, 0x19, 0x1A, 0x1B]
      - expect: {text: ["slide", ""]}

  - name: both lines shift, and AC stays
    checks: "HD44780U Instruction Description: a display shift moves both lines together, and does not change AC"
    steps:
      - init
      - &fill
        data: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]
      - [command: [0x85, 0x18, 0x18, 0x18], status: {address: 5}]
      - [command: 0x1C, status: {address: 5}]
      - expect: {text: ["cdefghijklmnopqr", "CDEFGHIJKLMNOPQR"]}

  - name: display shift ignores the entry mode and D
    checks: "COMMAND TABLE: R/L alone gives the direction of a display shift, even while the display is off"
    steps:
      - init
      - data: "slide"
      - command: [0x08, 0x04, 0x1C, 0x1C, 0x05, 0x1C, 0x18, 0x07, 0x1C, 0x0C]
      - expect: {text: ["   slide", ""]}

  - name: display shift while CGRAM is selected
    checks: "COMMAND TABLE: a display shift changes neither RAM nor the address"
    steps:
      - init: {}
      - data: "moved"
      - command: [0x48, 0x1C]
      - status: {address: 0x08}
      - data: 0x1F
      - expect: {text: [" moved", ""]}

  - name: two lines rotate to the left
    checks: "HD44780U Display Data RAM: each of two lines rotates within its own 40 cells"
    config: {panel: 40x2}
    steps:
      - init
      - *fill
      - command: 0x18
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/a", "BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}A"]}
      - repeat: {times: 19, steps: [command: 0x18]}
      - expect: {text: ["uv,xyz0123456.89+-*/abcdefghijklmnopqrst", "UVWXYZ!#$%&()<=>?@{}ABCDEFGHIJKLMNOPQRST"]}
      - repeat: {times: 19, steps: [command: 0x18]}
      - expect: {text: ["/abcdefghijklmnopqrstuv,xyz0123456.89+-*", "}ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - command: 0x18
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x18
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/a", "BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}A"]}
      - repeat: {times: 23, steps: [command: 0x18]}
      - expect: {text: ["yz0123456.89+-*/abcdefghijklmnopqrstuv,x", "YZ!#$%&()<=>?@{}ABCDEFGHIJKLMNOPQRSTUVWX"]}
      - repeat: {times: 15, steps: [command: 0x18]}
      - expect: {text: ["/abcdefghijklmnopqrstuv,xyz0123456.89+-*", "}ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - command: 0x18
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x18
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/a", "BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}A"]}

  - name: two lines rotate to the right
    checks: "HD44780U Display Data RAM: each of two lines rotates within its own 40 cells"
    config: {panel: 40x2}
    steps:
      - init
      - *fill
      - command: 0x1C
      - expect: {text: ["/abcdefghijklmnopqrstuv,xyz0123456.89+-*", "}ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - repeat: {times: 38, steps: [command: 0x1C]}
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/a", "BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}A"]}
      - command: 0x1C
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x1C
      - expect: {text: ["/abcdefghijklmnopqrstuv,xyz0123456.89+-*", "}ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - repeat: {times: 38, steps: [command: 0x1C]}
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/a", "BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}A"]}
      - command: 0x1C
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x1C
      - expect: {text: ["/abcdefghijklmnopqrstuv,xyz0123456.89+-*", "}ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}

  - name: one line rotates to the left
    checks: "HD44780U Display Data RAM: a single line rotates through all 80 cells"
    config: {panel: 80x1}
    steps:
      - init
      - *fill
      - command: 0x18
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}a"]}
      - repeat: {times: 19, steps: [command: 0x18]}
      - expect: {text: ["uv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrst"]}
      - repeat: {times: 19, steps: [command: 0x18]}
      - expect: {text: ["/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*"]}
      - command: 0x18
      - expect: {text: ["ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*/"]}
      - command: 0x18
      - expect: {text: ["BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*/A"]}
      - repeat: {times: 23, steps: [command: 0x18]}
      - expect: {text: ["YZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWX"]}
      - repeat: {times: 15, steps: [command: 0x18]}
      - expect: {text: ["}abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - command: 0x18
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x18
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}a"]}

  - name: one line rotates to the right
    checks: "HD44780U Display Data RAM: a single line rotates through all 80 cells"
    config: {panel: 80x1}
    steps:
      - init
      - *fill
      - command: 0x1C
      - expect: {text: ["}abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}
      - repeat: {times: 38, steps: [command: 0x1C]}
      - expect: {text: ["BCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*/A"]}
      - command: 0x1C
      - expect: {text: ["ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*/"]}
      - command: 0x1C
      - expect: {text: ["/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}abcdefghijklmnopqrstuv,xyz0123456.89+-*"]}
      - repeat: {times: 38, steps: [command: 0x1C]}
      - expect: {text: ["bcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}a"]}
      - command: 0x1C
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}
      - command: 0x1C
      - expect: {text: ["}abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{"]}

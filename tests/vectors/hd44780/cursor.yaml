# The cursor and blinking. At 1 MHz a tick is 1 us, a screen expectation takes 9.3 ms, and the blinking cell is all lit
# from 102.4 ms to 204.8 ms.
format: 1
chip: hd44780
config: {fosc: 1MHz}
tests:
  - name: cursor on and off
    checks: "Project-defined: at 1 MHz too, C shows the cursor in row 8 of the cell at AC"
    steps:
      - init: {}
      - data: "Hi"
      - command: 0x0E
      - expect:
          text: ["Hi", ""]
          dots:
            - "#...# ..#.. ....."
            - "#...# ..... ....."
            - "#...# .##.. ....."
            - "##### ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# .###. ....."
            - "..... ..... #####"
      - command: 0x0C
      - expect:
          dots:
            - "#...# ..#.. ....."
            - "#...# ..... ....."
            - "#...# .##.. ....."
            - "##### ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# .###. ....."
            - "..... ..... ....."

  - name: cursor under a character
    checks: "Project-defined: at 1 MHz too, the cursor lights row 8 and leaves the rest of the character alone"
    steps:
      - init: {}
      - data: "ab"
      - command: 0xC0
      - data: "cd"
      - command: [0x0E, 0x10]
      - expect:
          text: ["ab", "cd"]
          dots:
            - "..... #...."
            - "..... #...."
            - ".###. #.##."
            - "....# ##..#"
            - ".#### #...#"
            - "#...# #...#"
            - ".#### ####."
            - "..... ....."

            - "..... ....#"
            - "..... ....#"
            - ".###. .##.#"
            - "#.... #..##"
            - "#.... #...#"
            - "#...# #...#"
            - ".###. .####"
            - "..... #####"

  - name: blink
    checks: "Project-defined: the blinking cell starts with its character at power-on, and no instruction restarts the phase"
    steps:
      - wait: 15ms
      - command: [0x38, 0x0D]
      - data: "OK"
      - command: 0x10
      - expect:
          text: ["OK", ""]
          dots:
            - ".###. #...#"
            - "#...# #..#."
            - "#...# #.#.."
            - "#...# ##..."
            - "#...# #.#.."
            - "#...# #..#."
            - ".###. #...#"
            - "..... ....."
      - wait: 80ms
      - expect:
          text: ["OK", ""]
          dots:
            - ".###. #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - ".###. #####"
            - "..... #####"
      - command: 0x0E  # the cursor alone does not blink
      - expect:
          dots:
            - ".###. #...#"
            - "#...# #..#."
            - "#...# #.#.."
            - "#...# ##..."
            - "#...# #.#.."
            - "#...# #..#."
            - ".###. #...#"
            - "..... #####"
      - command: 0x0B  # nothing shows while the display is off
      - expect: {dots: []}
      - command: [0x0F, 0x40]  # the blink stands at AC in CGRAM too
      - expect:
          dots:
            - "##### #...#"
            - "##### #..#."
            - "##### #.#.."
            - "##### ##..."
            - "##### #.#.."
            - "##### #..#."
            - "##### #...#"
            - "##### ....."
      - wait: 65ms
      - expect:
          dots:
            - ".###. #...#"
            - "#...# #..#."
            - "#...# #.#.."
            - "#...# ##..."
            - "#...# #.#.."
            - "#...# #..#."
            - ".###. #...#"
            - "##### ....."

  - name: blink in the tall font
    checks: "Project-defined: the phase of blinking is the same in 5x10 and on hd44780u"
    config: {panel: 8x1, variant: hd44780u}
    steps:
      - init: {font: 5x10}
      - data: "A"
      - command: 0x0D
      - wait: 85ms
      - expect:
          text: ["A"]
          dots:
            - ".###. #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - "##### #####"
            - "#...# #####"
            - "#...# #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"

  - name: blink phases to the tick
    checks: "Project-defined: a character read on tick T is all lit if (T-1)/102,400, rounded down, is odd"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x0D
      - wait: 87.40425ms
      - expect: {pins: {COM: 0x80, SEG: 0b00000}}             # tick 102406: read on 102400
      - wait: 400us
      - expect: {pins: {COM: 0x01, SEG: 0b11111}}             # tick 102806: read on 102800
      - wait: 102ms
      - expect: {pins: {COM: 0x80, SEG: 0b11111}}             # tick 204806: read on 204800
      - wait: 400us
      - expect: {pins: {COM: 0x01, SEG: 0b00000}}             # tick 205206: read on 205200

  - name: the first lit character
    checks: "Project-defined: tick 102,405 reads the first character of the all-lit phase"
    steps:
      - wait: 15ms
      - command: 0xCF  # display position 79, the first of a row; its dots reach D 41 ticks after the read
      - host: {pace: none}
      - command: 0x0D
      - wait: 87.03025ms
      - expect: {pins: {D: 0}}                                # tick 102046: read on 102005
      - wait: 400us
      - expect: {pins: {D: 1}}                                # tick 102446: read on 102405

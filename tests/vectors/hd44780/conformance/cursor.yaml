# Display ON/OFF Control, and where the cursor stands.
format: 1
chip: hd44780
tests:
  - name: display on and off
    checks: "COMMAND TABLE: D of Display ON/OFF Control blanks the display, and DDRAM is kept"
    steps:
      - init: {}
      - data: "And you"
      - command: 0x08
      - data: " see me"
      - expect: {text: ["", ""], dots: []}
      - command: 0x0C
      - expect: {text: ["And you see me", ""]}

  - name: C shows the cursor
    checks: "COMMAND TABLE: C turns the cursor on and off, and D=0 hides it"
    steps:
      - [init, data: "Hi", command: 0x0E]
      - expect:
          dots:
            - "#...# ..#.. ....."
            - "#...# ..... ....."
            - "#...# .##.. ....."
            - "##### ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# ..#.. ....."
            - "#...# .###. ....."
            - "..... ..... #####"
      - command: 0x10
      - expect:
          dots:
            - "#...# ..#.."
            - "#...# ....."
            - "#...# .##.."
            - "##### ..#.."
            - "#...# ..#.."
            - "#...# ..#.."
            - "#...# .###."
            - "..... #####"
      - command: 0x0C
      - expect:
          dots:
            - "#...# ..#.."
            - "#...# ....."
            - "#...# .##.."
            - "##### ..#.."
            - "#...# ..#.."
            - "#...# ..#.."
            - "#...# .###."
            - "..... ....."
      - [command: 0x0A, expect: {dots: []}]

  - name: cursor over a glyph
    checks: "HD44780U table 5: row 8 of a glyph is ORed with the cursor"
    steps:
      - init: {}
      - data: [0, 0]
      - command: 0x40
      - data: [0x10, 0x18, 0x1C, 0x1E, 0x10, 0x10, 0x10, 0x10]
      - command: [0x0E, 0x81]
      - expect:
          text: ["⓪⓪", ""]
          dots:
            - "#.... #...."
            - "##... ##..."
            - "###.. ###.."
            - "####. ####."
            - "#.... #...."
            - "#.... #...."
            - "#.... #...."
            - "#.... #####"

  - name: cursor in the tall font
    checks: "HD44780U Instruction Description: in 5x10 the cursor is in row 11"
    config: {panel: 8x1}
    steps:
      - init: {font: 5x10}
      - data: [0xE7, 0xE7]
      - command: [0x0E, 0x10]
      - expect:
          dots:
            - "..... ....."
            - "..... ....."
            - ".#### .####"
            - "#...# #...#"
            - "#...# #...#"
            - "#...# #...#"
            - ".#### .####"
            - "....# ....#"
            - "....# ....#"
            - ".###. .###."
            - "..... #####"

  - name: the cursor shifts with the display
    checks: "HD44780U Instruction Description: the cursor follows a display shift"
    steps:
      - init: {}
      - data: "a"
      - command: [0x0E, 0x1C, 0x1C]
      - expect:
          dots:
            - "..... ..... ..... ....."
            - "..... ..... ..... ....."
            - "..... ..... .###. ....."
            - "..... ..... ....# ....."
            - "..... ..... .#### ....."
            - "..... ..... #...# ....."
            - "..... ..... .#### ....."
            - "..... ..... ..... #####"

  - name: no cursor outside the window
    checks: "HD44780U Cursor/Blink Control Circuit: the cursor stands at the address in AC, and nowhere else"
    steps:
      - init: {}
      - command: [0x0E, 0x90]
      - expect: {dots: []}

  - name: cursor while AC points into CGRAM
    checks: "HD44780U Cursor/Blink Control Circuit: the cursor also appears when the address counter selects CGRAM"
    steps:
      - init: {}
      - command: [0x0E, 0x42]
      - expect:
          dots:
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... ....."
            - "..... ..... #####"

  - name: the cursor in two lines
    checks: "HD44780U Cursor/Blink Control Circuit: the cursor stands in the one cell whose address is in AC"
    config: {panel: 40x2}
    steps:
      - [init, command: 0x0E]
      - &first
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
      - command: 0xC0
      - &second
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
            - "....."
            - "....."
            - "....."
            - "....."
            - "....."
            - "#####"
      - [command: 0x02, repeat: {times: 9, steps: [command: 0x18]}, command: 0x89, *first]
      - [command: 0x02, repeat: {times: 18, steps: [command: 0x18]}, command: 0xD2, *second]
      - [command: 0x02, repeat: {times: 28, steps: [command: 0x18]}, command: 0x9C, *first]
      - [command: 0x02, repeat: {times: 39, steps: [command: 0x18]}, command: 0xA7, *first]
      - [command: 0x02, repeat: {times: 39, steps: [command: 0x18]}, command: 0xE7, *second]
      - [command: [0x02, 0x1C, 0xA7], *first, command: 0xE7, *second]

  - name: the cursor in one line
    checks: "HD44780U Cursor/Blink Control Circuit: with one line the cursor reaches all 80 cells"
    config: {panel: 80x1}
    steps:
      - [init, command: 0x0E, *first]
      - [command: 0x02, repeat: {times: 40, steps: [command: 0x18]}, command: 0xA8, *first]
      - [command: 0x02, repeat: {times: 51, steps: [command: 0x18]}, command: 0xB3, *first]
      - [command: 0x02, repeat: {times: 63, steps: [command: 0x18]}, command: 0xBF, *first]
      - [command: 0x02, repeat: {times: 64, steps: [command: 0x18]}, command: 0xC0, *first]
      - [command: 0x02, repeat: {times: 79, steps: [command: 0x18]}, command: 0xCF, *first]

# The glyphs that the host defines, in both fonts.
format: 1
chip: hd44780
tests:
  - name: two glyphs
    checks: "HD44780U table 5: in 5x8 the CGRAM address is code bits 2-0 and the row, and bit 4 is the leftmost dot"
    steps:
      - init: {}
      - command: 0x40
      - data: &bell [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]
      - command: 0x78
      - data: &flag [0x10, 0x18, 0x1C, 0x1E, 0x10, 0x10, 0x10, 0x10]
      - command: 0x80
      - data: [0, 7, "A"]
      - command: 0xC0
      - data: [7, 0]
      - expect:
          text: ["⓪⑦A", "⑦⓪"]
          dots:
            - "..#.. #.... .###."
            - ".###. ##... #...#"
            - ".###. ###.. #...#"
            - ".###. ####. #...#"
            - "##### #.... #####"
            - "..... #.... #...#"
            - "..#.. #.... #...#"
            - "..... #.... ....."

            - "#.... ..#.. ....."
            - "##... .###. ....."
            - "###.. .###. ....."
            - "####. .###. ....."
            - "#.... ##### ....."
            - "#.... ..... ....."
            - "#.... ..#.. ....."
            - "#.... ..... ....."

  - name: sixteen codes, eight glyphs
    checks: "Character Generator RAM (CG RAM): there are eight 5x8 glyphs, which codes 00H-07H and again 08H-0FH select"
    steps:
      - init: {}
      - data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
      - command: 0x40
      - data: [0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1F]
      - data: [0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1F, 0x1F]
      - data: [0x00, 0x00, 0x00, 0x00, 0x00, 0x1F, 0x1F, 0x1F]
      - data: [0x00, 0x00, 0x00, 0x00, 0x1F, 0x1F, 0x1F, 0x1F]
      - data: [0x00, 0x00, 0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
      - data: [0x00, 0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
      - data: [0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
      - data: [0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
      - expect:
          text: ["⓪①②③④⑤⑥⑦⓪①②③④⑤⑥⑦", ""]
          dots:
            - "..... ..... ..... ..... ..... ..... ..... ##### ..... ..... ..... ..... ..... ..... ..... #####"
            - "..... ..... ..... ..... ..... ..... ##### ##### ..... ..... ..... ..... ..... ..... ##### #####"
            - "..... ..... ..... ..... ..... ##### ##### ##### ..... ..... ..... ..... ..... ##### ##### #####"
            - "..... ..... ..... ..... ##### ##### ##### ##### ..... ..... ..... ..... ##### ##### ##### #####"
            - "..... ..... ..... ##### ##### ##### ##### ##### ..... ..... ..... ##### ##### ##### ##### #####"
            - "..... ..... ##### ##### ##### ##### ##### ##### ..... ..... ##### ##### ##### ##### ##### #####"
            - "..... ##### ##### ##### ##### ##### ##### ##### ..... ##### ##### ##### ##### ##### ##### #####"
            - "##### ##### ##### ##### ##### ##### ##### ##### ##### ##### ##### ##### ##### ##### ##### #####"

  - name: bits 7-5
    checks: "HD44780U table 5: bits 7-5 of CGRAM are not shown, and can serve as general RAM"
    steps:
      - init: {}
      - data: [0, 0]
      - command: 0x40
      - data: &high_bits [0xE0, 0x81, 0x42, 0x24, 0xE8, 0xF0, 0xA0, 0xFF]
      - command: 0x40
      - read: *high_bits
      - expect:
          dots:
            - "..... ....."
            - "....# ....#"
            - "...#. ...#."
            - "..#.. ..#.."
            - ".#... .#..."
            - "#.... #...."
            - "..... ....."
            - "##### #####"

  - name: a glyph changes on the screen
    checks: "Character Generator RAM (CG RAM): the display shows what CGRAM holds now, with no new write to DDRAM"
    steps:
      - init: {}
      - data: 1
      - command: 0x48
      - data: *bell
      - expect:
          dots:
            - "..#.."
            - ".###."
            - ".###."
            - ".###."
            - "#####"
            - "....."
            - "..#.."
            - "....."
      - command: 0x48
      - data: *flag
      - expect:
          dots:
            - "#...."
            - "##..."
            - "###.."
            - "####."
            - "#...."
            - "#...."
            - "#...."
            - "#...."

  - name: CGRAM and DDRAM are separate
    checks: "HD44780U table 5: CGRAM is 64 bytes of its own"
    steps:
      - wait: 15ms
      - command: 0x40
      - data: &bytes_64 "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
      - status: {address: 0}
      - command: 0x80
      - repeat: {times: 80, steps: [{read: 0x20}]}
      - repeat: {times: 80, steps: [{data: 0xFF}]}
      - command: 0x40
      - read: *bytes_64

  - name: four tall glyphs
    checks: "Character Generator RAM (CG RAM): there are four 5x10 glyphs of 16 bytes, which code bits 2 and 1 select"
    config: {panel: 16x1}
    steps:
      - init: {font: 5x10}
      - data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
      - command: 0x40
      - data: [[0x01, 0x02, 0x04, 0x08, 0x10, 0x08, 0x04, 0x02, 0x01, 0x03], &rest [0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]]
      - data: [[0x10, 0x18, 0x1C, 0x1E, 0x10, 0x10, 0x10, 0x10, 0x11, 0x12], *rest]
      - data: [[0x1F, 0x11, 0x11, 0x11, 0x15, 0x11, 0x11, 0x11, 0x04, 0x1F], *rest]
      - data: [[0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00, 0x0A, 0x15], *rest]
      - [command: 0x7A, read: *rest]
      - expect:
          dots:
            - "....# ....# #.... #.... ##### ##### ..#.. ..#.. ....# ....# #.... #.... ##### ##### ..#.. ..#.."
            - "...#. ...#. ##... ##... #...# #...# .###. .###. ...#. ...#. ##... ##... #...# #...# .###. .###."
            - "..#.. ..#.. ###.. ###.. #...# #...# .###. .###. ..#.. ..#.. ###.. ###.. #...# #...# .###. .###."
            - ".#... .#... ####. ####. #...# #...# .###. .###. .#... .#... ####. ####. #...# #...# .###. .###."
            - "#.... #.... #.... #.... #.#.# #.#.# ##### ##### #.... #.... #.... #.... #.#.# #.#.# ##### #####"
            - ".#... .#... #.... #.... #...# #...# ..... ..... .#... .#... #.... #.... #...# #...# ..... ....."
            - "..#.. ..#.. #.... #.... #...# #...# ..#.. ..#.. ..#.. ..#.. #.... #.... #...# #...# ..#.. ..#.."
            - "...#. ...#. #.... #.... #...# #...# ..... ..... ...#. ...#. #.... #.... #...# #...# ..... ....."
            - "....# ....# #...# #...# ..#.. ..#.. .#.#. .#.#. ....# ....# #...# #...# ..#.. ..#.. .#.#. .#.#."
            - "...## ...## #..#. #..#. ##### ##### #.#.# #.#.# ...## ...## #..#. #..#. ##### ##### #.#.# #.#.#"
            - "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."

  - name: two lines use short glyphs
    checks: "HD44780U Instruction Description: N=1 overrides F, so code bit 0 still selects a glyph"
    steps:
      - wait: 15ms
      - command: [0x3C, 0x0C, 0x80]
      - data: [0, 1]
      - command: 0x40
      - data: *bell
      - data: *flag
      - expect:
          dots:
            - "..#.. #...."
            - ".###. ##..."
            - ".###. ###.."
            - ".###. ####."
            - "##### #...."
            - "..... #...."
            - "..#.. #...."
            - "..... #...."

# Row 11 of a tall glyph, and how glyphs appear in the text of the screen.
format: 1
chip: hd44780
tests:
  - name: tall glyphs
    checks: "Project-defined: in 5x10, row 11 of a CGRAM glyph is shown, and a glyph that was never written is dark"
    config: {panel: 8x1}
    steps:
      - init: {font: 5x10}
      - data: [0, 1, 2, 3, 4, 7, 10, 14]
      - command: 0x40
      - data: [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]
      - command: 0x50
      - data: [0x01, 0x02, 0x04, 0x08, 0x10, 0x08, 0x04, 0x02, 0x01, 0x03, 0x07, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
      - command: 0x70
      - data: [0x10, 0x18, 0x1C, 0x1E, 0x10, 0x10, 0x10, 0x10]
      - data: [0x10, 0x10, 0x1C]
      - expect:
          dots:
            - "..#.. ..#.. ....# ....# ..... #.... ....# #...."
            - ".###. .###. ...#. ...#. ..... ##... ...#. ##..."
            - ".###. .###. ..#.. ..#.. ..... ###.. ..#.. ###.."
            - ".###. .###. .#... .#... ..... ####. .#... ####."
            - "##### ##### #.... #.... ..... #.... #.... #...."
            - "..... ..... .#... .#... ..... #.... .#... #...."
            - "..#.. ..#.. ..#.. ..#.. ..... #.... ..#.. #...."
            - "..... ..... ...#. ...#. ..... #.... ...#. #...."
            - "..... ..... ....# ....# ..... #.... ....# #...."
            - "..... ..... ...## ...## ..... #.... ...## #...."
            - "..... ..... ..### ..### ..... ###.. ..### ###.."

  - name: a dark glyph reads as a blank
    checks: "Bench: in the text of the screen, a dark cell is a blank"
    steps:
      - init: {}
      - data: ["<", 3, ">"]
      - expect: {text: ["< >", ""]}

  - name: a glyph that looks like a letter
    checks: "Bench: the bus traffic settles which of two codes with one pattern was meant"
    steps:
      - init: {}
      - data: ["T", 2, "T"]
      - command: 0x50
      - data: [0x1F, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04, 0x00]
      - expect:
          text: ["T②T", ""]
          dots:
            - "##### ##### #####"
            - "..#.. ..#.. ..#.."
            - "..#.. ..#.. ..#.."
            - "..#.. ..#.. ..#.."
            - "..#.. ..#.. ..#.."
            - "..#.. ..#.. ..#.."
            - "..#.. ..#.. ..#.."
            - "..... ..... ....."

# What the project defines of the character ROMs, and their characters as text. The fast oscillator only shortens the frames.
format: 1
chip: hd44780
config: {fosc: 1MHz}
tests:
  # These two fill all 80 cells three times, so that all 11 rows of every code pass over D and are compared.
  - name: A00 in the tall font
    checks: "Project-defined: row 11 of every character of ROM A00 is dark"
    config: {variant: hd44780u, rom: A00, panel: 8x1}
    steps:
      - init: {font: 5x10}
      - &codes_40
        data: [0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x4D, 0x4E, 0x4F]
      - &codes_10
        data: [0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B, 0x1C, 0x1D, 0x1E, 0x1F]
      - &codes_20
        data: [0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x2D, 0x2E, 0x2F]
      - &codes_30
        data: [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E, 0x3F]
      - &codes_50
        data: [0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x57, 0x58, 0x59, 0x5A, 0x5B, 0x5C, 0x5D, 0x5E, 0x5F]
      - expect:
          dots:
            - ".###. .###. ####. .###. ###.. ##### ##### .###."
            - "#...# #...# #...# #...# #..#. #.... #.... #...#"
            - "....# #...# #...# #.... #...# #.... #.... #...."
            - ".##.# #...# ####. #.... #...# ####. ####. #.###"
            - "#.#.# ##### #...# #.... #...# #.... #.... #...#"
            - "#.#.# #...# #...# #...# #..#. #.... #.... #...#"
            - ".###. #...# ####. .###. ###.. ##### #.... .####"
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
      - &codes_60
        data: [0x60, 0x61, 0x62, 0x63, 0x64, 0x65, 0x66, 0x67, 0x68, 0x69, 0x6A, 0x6B, 0x6C, 0x6D, 0x6E, 0x6F]
      - &codes_70
        data: [0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x76, 0x77, 0x78, 0x79, 0x7A, 0x7B, 0x7C, 0x7D, 0x7E, 0x7F]
      - &codes_80
        data: [0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x87, 0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x8D, 0x8E, 0x8F]
      - &codes_90
        data: [0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9A, 0x9B, 0x9C, 0x9D, 0x9E, 0x9F]
      - &codes_A0
        data: [0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB, 0xAC, 0xAD, 0xAE, 0xAF]
      - expect:
          dots:
            - ".#... ..... #.... ..... ....# ..... ..##. ....."
            - "..#.. ..... #.... ..... ....# ..... .#..# .####"
            - "...#. .###. #.##. .###. .##.# .###. .#... #...#"
            - "..... ....# ##..# #.... #..## #...# ###.. #...#"
            - "..... .#### #...# #.... #...# ##### .#... .####"
            - "..... #...# #...# #...# #...# #.... .#... ....#"
            - "..... .#### ####. .###. .#### .###. .#... .###."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
      - &codes_E0
        data: [0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xE6, 0xE7, 0xE8, 0xE9, 0xEA, 0xEB, 0xEC, 0xED, 0xEE, 0xEF]
      - &codes_B0
        data: [0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF]
      - &codes_C0
        data: [0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xC9, 0xCA, 0xCB, 0xCC, 0xCD, 0xCE, 0xCF]
      - &codes_D0
        data: [0xD0, 0xD1, 0xD2, 0xD3, 0xD4, 0xD5, 0xD6, 0xD7, 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF]
      - &codes_F0
        data: [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF7, 0xF8, 0xF9, 0xFA, 0xFB, 0xFC, 0xFD, 0xFE, 0xFF]
      - expect:
          dots:
            - "..... .#.#. ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - ".#..# .###. .###. .###. #...# .#### ..##. .####"
            - "#.#.# ....# #...# #.... #...# #.#.. .#..# #...#"
            - "#..#. .#### ####. .##.. #...# #..#. #...# #...#"
            - "#..#. #...# #...# #...# #..## #...# #...# #...#"
            - ".##.# .#### ####. .###. ###.# .###. ####. .####"
            - "..... ..... #.... ..... #.... ..... #.... ....#"
            - "..... ..... #.... ..... #.... ..... #.... ....#"
            - "..... ..... #.... ..... #.... ..... #.... .###."
            - "..... ..... ..... ..... ..... ..... ..... ....."

  - name: A02 in the tall font
    checks: "Project-defined: the SPLC780D1 may have ROM A02 too, and row 11 of every character is dark"
    config: {rom: A02, panel: 8x1}
    steps:
      - init: {font: 5x10}
      - *codes_40
      - *codes_10
      - *codes_20
      - *codes_30
      - *codes_50
      - expect:
          dots:
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - ".###. ..#.. ####. .###. ###.. ##### ##### .###."
            - "#...# .#.#. #...# #...# #..#. #.... #.... #...#"
            - "....# #...# #...# #.... #...# #.... #.... #...."
            - ".##.# #...# ####. #.... #...# ####. ####. #.###"
            - "#.#.# ##### #...# #.... #...# #.... #.... #...#"
            - "#.#.# #...# #...# #...# #..#. #.... #.... #...#"
            - ".###. #...# ####. .###. ###.. ##### #.... .####"
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
      - *codes_60
      - *codes_70
      - *codes_80
      - *codes_90
      - *codes_A0
      - expect:
          dots:
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - ".#... ..... #.... ..... ....# ..... ..##. ....."
            - "..#.. ..... #.... ..... ....# ..... .#..# ....."
            - "...#. .###. #.##. .###. .##.# .###. .#... .####"
            - "..... ....# ##..# #.... #..## #...# ###.. #...#"
            - "..... .#### #...# #.... #...# ##### .#... .####"
            - "..... #...# #...# #...# #...# #.... .#... ....#"
            - "..... .#### ####. .###. .#### .###. .#... .###."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
      - *codes_E0
      - *codes_B0
      - *codes_C0
      - *codes_D0
      - *codes_F0
      - expect:
          dots:
            - ".#... ...#. ..#.. .##.# ..... ..#.. ..... ....."
            - "..#.. ..#.. .#.#. #..#. .#.#. .#.#. ..... ....."
            - "..... ..... ..... ..... ..... ..#.. ##.#. .###."
            - ".###. .###. .###. .###. .###. .###. ..#.# #...."
            - "....# ....# ....# ....# ....# ....# .#### #...#"
            - ".#### .#### .#### .#### .#### .#### #.#.. .###."
            - "#...# #...# #...# #...# #...# #...# #.#.# ..#.."
            - ".#### .#### .#### .#### .#### .#### .#.#. .##.."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."
            - "..... ..... ..... ..... ..... ..... ..... ....."

  - name: A00 as text
    checks: "Bench: text is translated to codes and back, and ROM A00 has a yen sign and arrows among its ASCII, and some Greek and accented letters"
    steps:
      - init: {}
      - data: "¥→←°äöüñπΣ÷"
      - command: 0x80
      - read: [0x5C, 0x7E, 0x7F, 0xDF, 0xE1, 0xEF, 0xF5, 0xEE, 0xF7, 0xF6, 0xFD]
      - expect: {text: ["¥→←°äöüñπΣ÷", ""]}

  - name: A02 as text
    checks: "Bench: text is translated to codes and back, and ROM A02 has all of ASCII, most of Latin-1 and some Cyrillic"
    config: {rom: A02}
    steps:
      - init: {}
      - data: '\~°£ÄéñßЖЯ←'
      - command: 0x80
      - read: [0x5C, 0x7E, 0xB0, 0xA3, 0xC4, 0xE9, 0xF1, 0xDF, 0x82, 0xAD, 0x1B]
      - expect: {text: ['\~°£ÄéñßЖЯ←', ""]}

  - name: A00 is the default on both variants
    checks: "Project-defined: the SPLC780D1-001A is taken to be A00, and the variant does not choose the ROM"
    config: {variant: hd44780u}
    steps: [{init: {}}, {data: [0x5C, 0x7E]}, {expect: {text: ["¥→", ""]}}]

  - name: the SPLC780D1 in the tall font
    checks: "Project-defined: row 11 of every character of the SPLC780D1 is dark"
    config: {panel: 8x1}
    steps:
      - init: {font: 5x10}
      - [*codes_10, *codes_20, *codes_30, *codes_40, *codes_50, expect: {dots: []}]
      - [*codes_80, *codes_60, *codes_70, *codes_90, *codes_A0, expect: {dots: []}]
      - [*codes_90, *codes_B0, *codes_C0, *codes_D0, *codes_E0, expect: {dots: []}]
      - [*codes_90, *codes_F0, expect: {dots: []}]

  - name: the six glyphs of the SPLC780D1
    checks: "Project-defined: with ROM A00, the SPLC780D1 draws six codes as the first HD44780 does"
    config: {panel: 8x1}
    steps:
      - init: {font: 5x10}
      - data: [0x37, 0x5B, 0x77, 0xAA, 0xF5, 0xFD]
      - expect:
          text: ["7[wｪü÷"]
          dots:
            - "##### .###. ..... ..... .#.#. ....."
            - "....# .#... ..... ..... ..... ....."
            - "...#. .#... #...# ..... #...# ..#.."
            - "..#.. .#... #...# ##### #...# ....."
            - ".#... .#... #.#.# ..#.. #...# #####"
            - ".#... .#... #.#.# ..#.. #..## ....."
            - ".#... .###. .#.#. ##### .##.# ..#.."
            - "..... ..... ..... ..... ..... ....."

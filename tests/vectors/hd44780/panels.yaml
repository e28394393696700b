# Which cells each panel shows. Every test fills all 80, so that one too many would be seen.
format: 1
chip: hd44780
tests:
  - name: 8x1
    checks: "Bench: the chip drives 8 characters with no extension driver"
    config: {panel: 8x1}
    steps:
      - init: {}
      - &fill
        data: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"]
      - expect: {text: ["abcdefgh"]}

  - name: 16x1
    checks: "Bench: one line is shown from address 00H on"
    config: {panel: 16x1}
    steps: [{init: {}}, *fill, {expect: {text: ["abcdefghijklmnop"]}}]

  - name: 16x1-split
    checks: "Bench: a split 16x1 panel is wired as 8x2, so its right half starts at 40H"
    config: {panel: 16x1-split}
    steps:
      - init: {}
      - *fill
      - expect:
          text: ["abcdefghABCDEFGH"]
          dots:
            - "..... #.... ..... ....# ..... ..##. ..... #.... .###. ####. .###. ###.. ##### ##### .###. #...#"
            - "..... #.... ..... ....# ..... .#..# .#### #.... #...# #...# #...# #..#. #.... #.... #...# #...#"
            - ".###. #.##. .###. .##.# .###. .#... #...# #.##. #...# #...# #.... #...# #.... #.... #.... #...#"
            - "....# ##..# #.... #..## #...# ###.. #...# ##..# #...# ####. #.... #...# ####. ####. #.### #####"
            - ".#### #...# #.... #...# ##### .#... .#### #...# ##### #...# #.... #...# #.... #.... #...# #...#"
            - "#...# #...# #...# #...# #.... .#... ....# #...# #...# #...# #...# #..#. #.... #.... #...# #...#"
            - ".#### ####. .###. .#### .###. .#... .###. #...# #...# ####. .###. ###.. ##### #.... .#### #...#"
            - "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."

  - name: 16x4
    checks: "Bench: rows 3 and 4 continue lines 1 and 2 at the panel's width"
    config: {panel: 16x4}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnop", "ABCDEFGHIJKLMNOP", "qrstuvwxyz012345", "QRSTUVWXYZ!#$%&("]}

  - name: 20x2
    checks: "Bench: two lines are shown from addresses 00H and 40H on"
    config: {panel: 20x2}
    steps: [{init: {}}, *fill, {expect: {text: ["abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST"]}}]

  - name: 20x4
    checks: "Bench: rows 3 and 4 continue lines 1 and 2 at the panel's width, and shift with them"
    config: {panel: 20x4}
    steps:
      - init: {bus: 4}
      - *fill
      - expect:
          text: ["abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST", "uvwxyz0123456789+-*/", "UVWXYZ!#$%&()<=>?@[]"]
      - command: 0x18
      - expect:
          text: ["bcdefghijklmnopqrstu", "BCDEFGHIJKLMNOPQRSTU", "vwxyz0123456789+-*/a", "VWXYZ!#$%&()<=>?@[]A"]

  - name: 40x2
    checks: "Bench: with extension drivers the chip shows all 80 characters"
    config: {panel: 40x2}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"]}

  - name: 16x1-split with one line
    checks: "Bench: the right half of a split panel hangs on COM9-16, and is dark with N=0"
    config: {panel: 16x1-split}
    steps: [{init: {lines: 1}}, *fill, {expect: {text: ["abcdefgh"]}}]

  - name: 20x4 with one line
    checks: "Bench: rows 1 and 3 share COM1-8, so only they light with N=0"
    config: {panel: 20x4}
    steps:
      - init: {lines: 1}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrst", "", "uvwxyz0123456789+-*/", ""]}

  - name: 16x1 with two lines
    checks: "Bench: a one-row panel has 8 rows of dots unless the duty is 1/11"
    config: {panel: 16x1}
    steps:
      - init: {lines: 2}
      - data: "up"
      - command: 0xC0
      - data: "DOWN"
      - expect:
          text: ["up"]
          dots:
            - "..... ....."
            - "..... ....."
            - "#...# ####."
            - "#...# #...#"
            - "#...# ####."
            - "#..## #...."
            - ".##.# #...."
            - "..... ....."

  - name: 16x2 with the tall font
    checks: "Bench: COM9-11 reach the second row, and dots that are no character read as U+FFFD"
    steps:
      - init: {lines: 1, font: 5x10}
      - data: ["A", 0xE6]
      - expect:
          text: ["Aρ", " �"]
          dots:
            - ".###. ....."
            - "#...# ....."
            - "#...# ..##."
            - "#...# .#..#"
            - "##### #...#"
            - "#...# #...#"
            - "#...# ####."
            - "..... #...."

            - "..... #...."
            - "..... #...."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."

  - name: 8x2
    checks: "Bench: the chip drives 8 characters of each line with no extension driver"
    config: {panel: 8x2}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefgh", "ABCDEFGH"]}

  - name: 12x2
    checks: "Bench: two lines are shown from addresses 00H and 40H on"
    config: {panel: 12x2}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijkl", "ABCDEFGHIJKL"]}

  - name: 24x2
    checks: "Bench: two lines are shown from addresses 00H and 40H on"
    config: {panel: 24x2}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrstuvwx", "ABCDEFGHIJKLMNOPQRSTUVWX"]}

  - name: 20x1
    checks: "Bench: one line is shown from address 00H on"
    config: {panel: 20x1}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrst"]}

  - name: 40x1
    checks: "Bench: one line is shown from address 00H on"
    config: {panel: 40x1}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/"]}

  - name: 80x1
    checks: "Bench: one line has 80 characters"
    config: {panel: 80x1}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghijklmnopqrstuvwxyz0123456789+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"]}

  - name: 10x4
    checks: "Bench: rows 3 and 4 continue lines 1 and 2 at the panel's width"
    config: {panel: 10x4}
    steps:
      - init: {}
      - *fill
      - expect: {text: ["abcdefghij", "ABCDEFGHIJ", "klmnopqrst", "KLMNOPQRST"]}

  - name: 40x4
    checks: "Bench: E1 strobes the chip of rows 1 and 2, and E2 that of rows 3 and 4"
    config: {panel: 40x4}
    steps:
      - init: {bus: 4}
      - *fill
      - [{select: 2}, {data: "third"}, {command: 0xE4}, {data: "last"}]
      - status: {address: 0x00}
      - command: 0x80
      - read: "third"
      - [{select: 1}, {command: 0x80}, {read: "abc"}]
      - expect:
          text:
            - "abcdefghijklmnopqrstuvwxyz0123456789+-*/"
            - "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@[]"
            - "third"
            - "                                    last"

  - name: 40x4, each chip busy on its own
    checks: "Bench: each chip has its own BF, and drives DB only while its own E is high"
    config: {panel: 40x4}
    steps:
      - init: {}
      - host: {pace: none}
      - [{select: 2}, {command: 0x01}, {status: {busy: 1}}]
      - [{select: 1}, {status: {busy: 0}}, {data: "A"}]
      - [{select: 2}, {data: "B"}, {expect: {violation: write-while-busy}}]
      - expect: {text: ["A", "", "", ""]}
      - [{set: {RW: 1}}, {wait: 1us}, {set: {E1: 1, E2: 1}}, {wait: 1us}]
      - expect: {violation: bus-contention}

# Which cell of DDRAM shows where.
format: 1
chip: hd44780
tests:
  - name: 16x2
    checks: "DISPLAY DATA RAM (DD RAM): the TC1602A shows addresses 00H-0FH and 40H-4FH"
    steps:
      - init: {}
      - &fill
        data: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]
      - expect:
          text: ["abcdefghijklmnop", "ABCDEFGHIJKLMNOP"]
          dots:
            - "..... #.... ..... ....# ..... ..##. ..... #.... ..#.. ...#. #.... .##.. ..... ..... ..... ....."
            - "..... #.... ..... ....# ..... .#..# .#### #.... ..... ..... #.... ..#.. ..... ..... ..... ....."
            - ".###. #.##. .###. .##.# .###. .#... #...# #.##. .##.. ..##. #..#. ..#.. ##.#. #.##. .###. ####."
            - "....# ##..# #.... #..## #...# ###.. #...# ##..# ..#.. ...#. #.#.. ..#.. #.#.# ##..# #...# #...#"
            - ".#### #...# #.... #...# ##### .#... .#### #...# ..#.. ...#. ##... ..#.. #.#.# #...# #...# ####."
            - "#...# #...# #...# #...# #.... .#... ....# #...# ..#.. #..#. #.#.. ..#.. #...# #...# #...# #...."
            - ".#### ####. .###. .#### .###. .#... .###. #...# .###. .##.. #..#. .###. #...# #...# .###. #...."
            - "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."

            - ".###. ####. .###. ###.. ##### ##### .###. #...# .###. ..### #...# #.... #...# #...# .###. ####."
            - "#...# #...# #...# #..#. #.... #.... #...# #...# ..#.. ...#. #..#. #.... ##.## #...# #...# #...#"
            - "#...# #...# #.... #...# #.... #.... #.... #...# ..#.. ...#. #.#.. #.... #.#.# ##..# #...# #...#"
            - "#...# ####. #.... #...# ####. ####. #.### ##### ..#.. ...#. ##... #.... #.#.# #.#.# #...# ####."
            - "##### #...# #.... #...# #.... #.... #...# #...# ..#.. ...#. #.#.. #.... #...# #..## #...# #...."
            - "#...# #...# #...# #..#. #.... #.... #...# #...# ..#.. #..#. #..#. #.... #...# #...# #...# #...."
            - "#...# ####. .###. ###.. ##### #.... .#### #...# .###. .##.. #...# ##### #...# #...# .###. #...."
            - "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."

  - name: all 80 cells in two lines
    checks: "LCD Driver Circuit: the 40 segments draw 8 characters of each line, and extension drivers the rest"
    config: {panel: 40x2}
    steps: &all_80
      - [init, *fill]
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/", "ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}

  - name: hd44780u at 190 kHz
    checks: "LCD Driver Circuit: the picture depends on neither the drive waveform nor the oscillator"
    config: {panel: 40x2, variant: hd44780u, fosc: 190kHz}
    steps: *all_80

  - name: all 80 cells in one line
    checks: "HD44780U Display Data RAM: one line is shown from address 00H on"
    config: {panel: 80x1}
    steps:
      - [init, *fill]
      - expect: {text: ["abcdefghijklmnopqrstuv,xyz0123456.89+-*/ABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()<=>?@{}"]}

  - name: 16x2 with one line
    checks: "LCD Driver Circuit: with N=0 COM9-16 stay deselected, so the second row is dark"
    steps: [{init: {lines: 1}}, *fill, {expect: {text: ["abcdefghijklmnop", ""]}}]

  - name: D is dark while the display is off
    checks: "COMMAND TABLE: D=0 blanks the extension drivers too"
    config: {panel: 40x2}
    steps: [init, *fill, command: 0x08, expect: {dots: []}]

  - name: the host does not disturb the scan
    checks: "Timing Generation Circuit: the scan goes on unchanged while the host writes and reads the RAMs"
    steps:
      - [init, command: 0x40, repeat: {times: 8, steps: [data: 0x1F]}]
      - [command: 0x80, repeat: {times: 80, steps: [data: 0]}, wait: 25ms]  # every dot is lit
      - measure:
          steps:
            - repeat:
                times: 100
                steps:
                  - [command: 0x83, data: 0, command: 0xC3, read: 0, status: {busy: 0}]
                  - [command: 0x50, data: 0x0A, command: 0x50, read: 0x0A]
          counts: [{of: SEG changes, max: 0}, {of: D changes, max: 0}]
          times: [{from: COM1 rises, to: COM1 rises, min: 11.85ms, max: 11.854ms}]

# Single clocks that a whole picture is slow to show.
format: 1
chip: hx8218
tests:
  - name: R0 at 21 in parallel RGB
    checks: "Project-defined: R0 moves the first data clock from 68, and STH follows 2 clocks later"
    steps:
      - spi_write: {register: 0, value: 21}
      - video: {to_line: 19, short_line: {line: 18, clocks: 92}}
      - expect: {pins: {STH: 1}}

  - name: R0 at -22 in parallel RGB
    checks: "Project-defined: R0 moves the first data clock from 68, and STH follows 2 clocks later"
    steps:
      - spi_write: {register: 0, value: 0x2A}
      - video: {to_line: 19, short_line: {line: 18, clocks: 49}}
      - expect: {pins: {STH: 1}}

  - name: a gap in ENB
    checks: "Project-defined: a line gives at most 320 pixels, from the clocks with ENB high"
    steps:
      - video: {mode: de, vertical: [1, 1, 1], to_line: 3}
      - video: {mode: de, vertical: [1, 1, 1], to_line: 2}
      - [set: {HSYNC: 0}, clocks: 30, set: {HSYNC: 1}, clocks: 38]
      - [set: {ENB: 1}, clocks: 5, set: {ENB: 0}, clocks: 1, set: {ENB: 1}, clocks: 317]
      - expect: {pins: {PE: 1}}
      - clocks: 1
      - expect: {pins: {PE: 0}}

  - name: HS_POL
    checks: "Project-defined: with HS_POL a line starts as HSYNC rises, here at clock 30, so OEV is high from 34 to 66"
    steps:
      - spi_write: {register: 2, value: 1}
      - video: {to_line: 3, short_line: {line: 2, clocks: 60}}
      - expect: {pins: {OEV: 1}}

  - name: CCIR656 lines become short again
    checks: "Project-defined: a SAV at count 272 makes lines short, and the picture then starts on line 18+F"
    config: {input: ccir656}
    steps:
      - video: {standard: pal, to_line: 2}
      - video: {picture: ramp, to_line: 21}
      - clocks: 8
      - expect: {pins: {PIXEL: 0xFFFFFF}}

  - name: R0 at 21 in serial RGB
    checks: "Project-defined: R0 moves the first data clock from 204 in threes, and STH follows the blue by 3 clocks"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 0, value: 21}
      - video: {to_line: 19, short_line: {line: 18, clocks: 273}}
      - expect: {pins: {STH: 1}}

  - name: R1 at 5
    checks: "Project-defined: R1 moves the first picture line from 18, and STV is on the line after"
    steps:
      - spi_write: {register: 1, value: 5}
      - video: {to_line: 25}
      - expect: {pins: {STV: 1}}

  - name: VS_POL
    checks: "Project-defined: with VS_POL a field starts where VSYNC is first high, here on line 3, so STV is on line 22"
    steps:
      - spi_write: {register: 2, value: 2}
      - video: {to_line: 23}
      - expect: {pins: {STV: 1}}

  - name: STV waits for a sequence
    checks: "Project-defined: STV stays due until a sequence starts"
    steps:
      - video: {to_line: 21, short_line: {line: 18, clocks: 40}}
      - expect: {pins: {STV: 1}, violation: line-too-short}

  - name: a line one clock too short for its sequence
    checks: "Project-defined: a line starts no sequence until the last is over, at clock 44"
    steps:
      - video: {to_line: 3, short_line: {line: 2, clocks: 43}}
      - [set: {HSYNC: 0}, clocks: 10]
      - expect: {pins: {OEV: 0}}

  - name: R1 at -8
    checks: "Project-defined: R1 moves the first picture line from 18, and STV is on the line after"
    steps:
      - spi_write: {register: 1, value: 8}
      - video: {to_line: 12}
      - expect: {pins: {STV: 1}}

  - name: a SAV near count 284 leaves CCIR656 lines short
    checks: "Project-defined: only a SAV at count 284 makes lines long. Here it is at 282, 283, 285 and 288, so a line with no EAV starts after count 1,715, and OEV is high 20 clocks later"
    config: {input: ccir656}
    steps:
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 278, bytes: [0xFF, 0, 0, 0x80], clocks: 1454, expect: {pins: {OEV: 1}}]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 279, bytes: [0xFF, 0, 0, 0x80], clocks: 1453, expect: {pins: {OEV: 1}}]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 281, bytes: [0xFF, 0, 0, 0x80], clocks: 1451, expect: {pins: {OEV: 1}}]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 284, bytes: [0xFF, 0, 0, 0x80], clocks: 1448, expect: {pins: {OEV: 1}}]

  - name: the latest early OEH
    checks: "Project-defined: in DE+SYNC mode OEH rises 2 clocks after a data clock, here clock 25, if that is before its usual 28"
    steps:
      - video: {mode: de, vertical: [1, 1, 1], to_line: 3}
      - video: {mode: de, vertical: [1, 1, 1], to_line: 2}
      - [set: {HSYNC: 0}, clocks: 25, set: {ENB: 1}, clocks: 2]
      - expect: {pins: {OEH: 0}}
      - clocks: 1
      - expect: {pins: {OEH: 1}}

  - name: a SAV one bit from count 272 leaves CCIR656 lines long
    checks: "Project-defined: only a SAV at count 272 makes lines short. Here it is at 304, 336 and 400, so a line with no EAV starts after count 1,727"
    config: {input: ccir656}
    steps:
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 280, bytes: [0xFF, 0, 0, 0x80], clocks: 1440]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 300, bytes: [0xFF, 0, 0, 0x80], clocks: 1432]
      - &starts_late [expect: {pins: {OEV: 0}}, clocks: 12, expect: {pins: {OEV: 1}}]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 332, bytes: [0xFF, 0, 0, 0x80], clocks: 1400, *starts_late]
      - [bytes: [0xFF, 0, 0, 0x9D], clocks: 396, bytes: [0xFF, 0, 0, 0x80], clocks: 1336, *starts_late]

  - name: a serial RGB line just long enough for its sequence
    checks: "Project-defined: a line starts a sequence once the last is over, at clock 132"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 3, short_line: {line: 2, clocks: 132}}
      - [set: {HSYNC: 0}, clocks: 20]
      - expect: {pins: {OEV: 1}}

  - name: one picture line with an odd number of clocks
    checks: "Project-defined: the index steps once for each line, however long that is"
    steps:
      - video: {short_line: {line: 19, clocks: 407}}
      - expect: {picture: pictures/bars.png}

  - name: one late line with an odd number of clocks
    checks: "Project-defined: each line counts once, however long it is, so the field stays NTSC"
    steps:
      - video: {short_line: {line: 130, clocks: 407}}
      - expect: {pins: {NPC: 1}}

  - name: ENB high only as a field starts
    checks: "Project-defined: in DE+SYNC mode the first data clock makes the first picture line, even on the field's clock 0"
    steps:
      - video: {mode: de, vertical: [1, 1, 1], to_line: 5}
      - video: {mode: de, vertical: [1, 1, 1], to_line: 5}
      - [set: {HSYNC: 0, VSYNC: 0, ENB: 1}, clocks: 1, set: {ENB: 0}, clocks: 29, set: {HSYNC: 1}, clocks: 378]
      - [set: {HSYNC: 0, VSYNC: 1}, clocks: 10]
      - expect: {pins: {STV: 1}, violation: enable-width}

  - name: too late for an early OEH, in a sequence that has none
    checks: "Project-defined: a data clock raises OEH only before its usual time. This sequence began in SYNC mode, and leaves the pulse out"
    steps:
      - video: {to_line: 5}
      - [set: {ENB: 1}, clocks: 1, set: {ENB: 0, HSYNC: 0}, clocks: 5, set: {HSYNC: 1}, clocks: 5]
      - [set: {HSYNC: 0, VSYNC: 0}, clocks: 17, set: {ENB: 1}, clocks: 6]
      - expect: {pins: {OEH: 0}, violation: enable-width}

  - name: an SPI frame across the start of a field
    checks: "Project-defined: such a field keeps the settings of the last, so PAL is still detected"
    steps:
      - video: {standard: pal}
      - set: {SPENA: 0}
      - video: {standard: pal, to_line: 2}
      - expect: {pins: {NPC: 0}}

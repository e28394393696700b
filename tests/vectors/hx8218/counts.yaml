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

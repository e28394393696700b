format: 1
chip: hx8218
tests:
  - name: picture lines run on from a short DE field
    checks: "Project-defined: the index becomes 0 on DE+SYNC mode's first picture line, and steps even into the next field"
    steps:
      - video: {mode: de, to_line: 20}
      - video: {mode: de, vertical: [1, 1, 1], to_line: 4}
      - video: {to_line: 4}
      - video: {to_line: 1}
      # Line 1 of a SYNC field is far above the picture, yet the line before was a picture line.
      - set: {HSYNC: 0}
      - clocks: 29
      - expect: {pins: {OEH: 1}}

  - name: a late SAV does not move the data
    checks: "Project-defined: CCIR656 data starts at count 273 or 285, and a SAV after that does not move it"
    config: {input: ccir656}
    steps:
      - video: {to_line: 18}
      - bytes: [0xFF, 0, 0, 0x9D]
      - clocks: 280
      - bytes: [0xFF, 0, 0, 0x80]
      # A first pixel from count 285 would be complete at 287, and have its STH at 295.
      - clocks: 11
      - expect: {pins: {STH: 0, PE: 1}}

  - name: settings wait while SPENA is low
    checks: "Project-defined: settings come into use on the edge that starts a field, if SPENA is high then"
    steps:
      - spi_write: {register: 2, value: 0x0C}  # force PAL
      - [wait: 1us, set: {SPENA: 0}, video: {to_line: 4}, expect: {pins: {NPC: 1}}]
      - [set: {SPENA: 1}, video: {to_line: 4}, expect: {pins: {NPC: 0}}]

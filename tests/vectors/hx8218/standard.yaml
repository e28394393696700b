# NPC, and the standard that the chip detects or is told.
format: 1
chip: hx8218
tests:
  - name: power-on
    checks: "Project-defined: every output is 0 at power-on, but for NPC"
    steps:
      - wait: 1us
      - expect: {pins: {NPC: 1, POL: 0, STH: 0, PE: 0, PIXEL: 0, OEH: 0, MIRROR: 0, STV: 0, CKV: 0, OEV: 0, UP: 0}}

  - name: 287 lines
    checks: "Project-defined: a field of 287 lines is NTSC"
    steps:
      - video: {vertical: [29, 3, 15]}
      - wait: 1us
      - expect: {pins: {NPC: 1}}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: 288 lines
    checks: "Project-defined: a field of 288 lines is PAL"
    steps:
      - video: {vertical: [30, 3, 15]}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: the clock on which NPC falls
    checks: "Project-defined: NPC follows 2 clocks after the line count steps to 287"
    steps:
      - video: {vertical: [29, 3, 15]}
      - set: {HSYNC: 0}
      - clocks: 2
      - wait: 1us
      - expect: {pins: {NPC: 1}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: back to NTSC
    checks: "Project-defined: the standard becomes NTSC when a field starts with the count below 287"
    steps:
      - video: {vertical: [30, 3, 15]}
      - video: {vertical: [29, 3, 15]}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - set: {HSYNC: 0, VSYNC: 0}
      - clocks: 2
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: forced NTSC
    checks: "Project-defined: R2 = 04H forces NTSC, used and shown"
    steps:
      - spi_write: {register: 2, value: 0x04}
      - video: {picture: bars, vertical: [54, 3, 15]}
      - video: {picture: pictures/card.png, vertical: [54, 3, 15]}
      - expect: {picture: pictures/card.png}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: forced PAL
    checks: "Project-defined: R2 = 0CH forces PAL, used and shown"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - video: {picture: pictures/card.png, vertical: [4, 3, 23]}
      - expect: {picture: pictures/card.png}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: PAL bit alone
    checks: "Project-defined: bit 3 of R2 does nothing without bit 2"
    steps:
      - spi_write: {register: 2, value: 0x08}
      - video: {picture: pictures/card.png}
      - expect: {picture: pictures/card.png}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: no longer forced
    checks: "Project-defined: the detected standard returns when bit 2 of R2 is cleared"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - video: {to_line: 5}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - spi_write: {register: 2, value: 0x00}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 1}}

# What the registers do, and when they come into use.
format: 1
chip: hx8218
tests:
  - name: parallel, one step later
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    steps:
      - spi_write: {register: 0, value: 0x01}
      - spi_write: {register: 1, value: 0x01}
      - video: {picture: ../pictures/card.png, horizontal: [19, 30, 39], vertical: [3, 3, 16]}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, one step earlier
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    steps:
      - spi_write: {register: 0, value: 0x3F}
      - spi_write: {register: 1, value: 0x0F}
      - video: {picture: ../pictures/card.png, horizontal: [21, 30, 37], vertical: [5, 3, 14]}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, latest
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    steps:
      - spi_write: {register: 0, value: 0x1F}
      - spi_write: {register: 1, value: 0x07}
      - video: {picture: ../pictures/card.png, horizontal: [2, 30, 69], vertical: [4, 3, 22]}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, earliest
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    steps:
      - spi_write: {register: 0, value: 0x20}
      - spi_write: {register: 1, value: 0x08}
      - video: {picture: ../pictures/card.png, horizontal: [52, 30, 6], vertical: [12, 3, 7]}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, HS_POL
    checks: "Project-defined: bits 0 and 1 of R2 make HSYNC and VSYNC active high"
    steps:
      - spi_write: {register: 2, value: 0x01}
      - video: {picture: bars, hsync: high}
      - video: {picture: ../pictures/card.png, hsync: high}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, VS_POL
    checks: "Project-defined: bits 0 and 1 of R2 make HSYNC and VSYNC active high"
    steps:
      - spi_write: {register: 2, value: 0x02}
      - video: {picture: bars, vsync: high}
      - video: {picture: ../pictures/card.png, vsync: high}
      - expect: {picture: ../pictures/card.png}

  - name: parallel, both polarities
    checks: "Project-defined: bits 0 and 1 of R2 make HSYNC and VSYNC active high"
    steps:
      - spi_write: {register: 2, value: 0x03}
      - video: {picture: bars, hsync: high, vsync: high}
      - video: {picture: ../pictures/card.png, hsync: high, vsync: high}
      - expect: {picture: ../pictures/card.png}

  - name: offset in PAL
    checks: "Project-defined: R1 moves the first picture line from 26 in PAL"
    steps:
      - spi_write: {register: 1, value: 0x0D}
      - video: {picture: bars, standard: pal, vertical: [49, 3, 20]}
      - video: {picture: ../pictures/card.png, standard: pal, vertical: [49, 3, 20]}
      - expect: {picture: ../pictures/card.png}

  - name: a write in mid-picture
    checks: "Project-defined: settings come into use on the edge that starts a field"
    steps:
      - video: {picture: ../pictures/card.png, to_line: 100}
      - spi_write: {register: 0, value: 0x05}
      - spi_write: {register: 1, value: 0x02}
      - video: {picture: ../pictures/card.png, from_line: 100}
      - expect: {picture: ../pictures/card.png}
      - video: {picture: ../pictures/turned.png, horizontal: [15, 30, 43], vertical: [2, 3, 17]}
      - expect: {picture: ../pictures/turned.png}

  - name: a write just after the field starts
    checks: "Project-defined: settings wait for the next field"
    steps:
      - video: {to_line: 1}
      - spi_write: {register: 2, value: 0x0C}
      - video: {from_line: 1, to_line: 6}
      - wait: 1us
      - expect: {pins: {NPC: 1}}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

  - name: SPENA low as the field starts
    checks: "Project-defined: settings come into use only if SPENA is high as the field starts"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - wait: 1us
      - set: {SPENA: 0}
      - video: {to_line: 5}
      - set: {SPENA: 1}
      - video: {from_line: 5, to_line: 8}
      - wait: 1us
      - expect: {pins: {NPC: 1}}
      - video: {to_line: 1}
      - wait: 1us
      - expect: {pins: {NPC: 0}}

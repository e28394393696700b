# What the registers do in the formats other than parallel RGB.
format: 1
chip: hx8218
tests:
  - name: serial, one step later
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 0, value: 0x01}
      - spi_write: {register: 1, value: 0x01}
      - video: {picture: ../pictures/card.png, horizontal: [19, 30, 39], vertical: [3, 3, 16]}
      - expect: {picture: ../pictures/card.png}

  - name: serial, one step earlier
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 0, value: 0x3F}
      - spi_write: {register: 1, value: 0x0F}
      - video: {picture: ../pictures/card.png, horizontal: [21, 30, 37], vertical: [5, 3, 14]}
      - expect: {picture: ../pictures/card.png}

  - name: serial, latest
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 0, value: 0x1F}
      - spi_write: {register: 1, value: 0x07}
      - video: {picture: ../pictures/card.png, horizontal: [2, 30, 69], vertical: [4, 3, 22]}
      - expect: {picture: ../pictures/card.png}

  - name: serial, earliest
    checks: "Project-defined: R0 moves the picture by -32 to 31 pixels, and R1 by -8 to 7 lines"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 0, value: 0x20}
      - spi_write: {register: 1, value: 0x08}
      - video: {picture: ../pictures/card.png, horizontal: [52, 30, 6], vertical: [12, 3, 7]}
      - expect: {picture: ../pictures/card.png}

  - name: serial, both polarities
    checks: "Project-defined: bits 0 and 1 of R2 make HSYNC and VSYNC active high"
    config: {input: serial-rgb}
    steps:
      - spi_write: {register: 2, value: 0x03}
      - video: {picture: bars, hsync: high, vsync: high}
      - video: {picture: ../pictures/card.png, hsync: high, vsync: high}
      - expect: {picture: ../pictures/card.png}

  - name: CCIR601, VS_POL
    checks: "Project-defined: bits 0 and 1 of R2 make HSYNC and VSYNC active high"
    config: {input: ccir601}
    steps:
      - spi_write: {register: 2, value: 0x02}
      - video: {picture: bars, vsync: high}
      - video: {picture: ../pictures/card.png, vsync: high}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: CCIR601, later
    checks: "Project-defined: 9 steps of R0 are 36 clocks, or 8 pixels; so 0, 0 shows the card at 8, 2"
    config: {input: ccir601}
    steps:
      - spi_write: {register: 0, value: 0x09}
      - spi_write: {register: 1, value: 0x02}
      - video: {picture: ../pictures/card.png}
      - expect: {pixels: [[8, 2, 0x100444], [150, 100, 0x9E66D8], [311, 237, 0x3FEFBD]], tolerance: 2}

  - name: CCIR601, earlier
    checks: "Project-defined: -9 steps of R0 are -36 clocks, or -8 pixels; so 8, 2 shows the card at 0, 0"
    config: {input: ccir601}
    steps:
      - spi_write: {register: 0, value: 0x37}
      - spi_write: {register: 1, value: 0x0E}
      - video: {picture: ../pictures/card.png}
      - expect: {pixels: [[8, 2, 0x000000], [150, 100, 0x8E6294], [311, 237, 0x2FEB79]], tolerance: 2}

  - name: CCIR656 has no offsets
    checks: "Project-defined: neither R0 nor R1 applies to CCIR656"
    config: {input: ccir656}
    steps:
      - spi_write: {register: 0, value: 0x09}
      - spi_write: {register: 1, value: 0x02}
      - video: {picture: ../pictures/card.png, fields: 2}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

# The SPI port and its registers. Frames made by hand pin the bit order, apart from the host steps.
format: 1
chip: hx8218
tests:
  - name: defaults
    checks: "Project-defined: every register is 0 by default"
    steps:
      - spi_read: {register: 0, value: 0x00}
      - spi_read: {register: 1, value: 0x00}
      - spi_read: {register: 2, value: 0x00}
      - spi_read: {register: 3, value: 0x00}
      - spi_read: {register: 4, value: 0x00}
      - spi_read: {register: 5, value: 0x00}
      - spi_read: {register: 6, value: 0x00}
      - spi_read: {register: 7, value: 0x00}
      - spi_read: {register: 8, value: 0x00}
      - spi_read: {register: 9, value: 0x00}
      - spi_read: {register: 10, value: 0x00}
      - spi_read: {register: 11, value: 0x00}
      - spi_read: {register: 12, value: 0x00}
      - spi_read: {register: 13, value: 0x00}
      - spi_read: {register: 14, value: 0x00}
      - spi_read: {register: 15, value: 0x00}

  - name: R0
    checks: "Project-defined: R0 keeps 6 bits, and the rest read 0"
    steps:
      - spi_write: {register: 0, value: 0x55}
      - spi_read: {register: 0, value: 0x15}
      - spi_write: {register: 0, value: 0xAA}
      - spi_read: {register: 0, value: 0x2A}
      - spi_write: {register: 0, value: 0xFF}
      - spi_read: {register: 0, value: 0x3F}
      - spi_read: {register: 1, value: 0x00}
      - spi_read: {register: 2, value: 0x00}
      - spi_write: {register: 0, value: 0x00}
      - spi_read: {register: 0, value: 0x00}

  - name: R1
    checks: "Project-defined: R1 keeps 4 bits, and the rest read 0"
    steps:
      - spi_write: {register: 1, value: 0x55}
      - spi_read: {register: 1, value: 0x05}
      - spi_write: {register: 1, value: 0xAA}
      - spi_read: {register: 1, value: 0x0A}
      - spi_write: {register: 1, value: 0xFF}
      - spi_read: {register: 1, value: 0x0F}
      - spi_read: {register: 0, value: 0x00}
      - spi_read: {register: 2, value: 0x00}
      - spi_write: {register: 1, value: 0x00}
      - spi_read: {register: 1, value: 0x00}

  - name: R2
    checks: "Project-defined: R2 keeps 4 bits, and the rest read 0"
    steps:
      - spi_write: {register: 2, value: 0x55}
      - spi_read: {register: 2, value: 0x05}
      - spi_write: {register: 2, value: 0xAA}
      - spi_read: {register: 2, value: 0x0A}
      - spi_write: {register: 2, value: 0xFF}
      - spi_read: {register: 2, value: 0x0F}
      - spi_read: {register: 0, value: 0x00}
      - spi_read: {register: 1, value: 0x00}
      - spi_write: {register: 2, value: 0x00}
      - spi_read: {register: 2, value: 0x00}

  - name: R3 to R15
    checks: "Project-defined: R3-R15 read 0, and are no aliases of the others"
    steps:
      - spi_write: {register: 0, value: 0x15}
      - spi_write: {register: 1, value: 0x06}
      - spi_write: {register: 2, value: 0x09}
      - spi_write: {register: 3, value: 0xFF}
      - spi_read: {register: 3, value: 0x00}
      - spi_write: {register: 4, value: 0xFF}
      - spi_read: {register: 4, value: 0x00}
      - spi_write: {register: 5, value: 0xFF}
      - spi_read: {register: 5, value: 0x00}
      - spi_write: {register: 6, value: 0xFF}
      - spi_read: {register: 6, value: 0x00}
      - spi_write: {register: 7, value: 0xFF}
      - spi_read: {register: 7, value: 0x00}
      - spi_write: {register: 8, value: 0xFF}
      - spi_read: {register: 8, value: 0x00}
      - spi_write: {register: 9, value: 0xFF}
      - spi_read: {register: 9, value: 0x00}
      - spi_write: {register: 10, value: 0xFF}
      - spi_read: {register: 10, value: 0x00}
      - spi_write: {register: 11, value: 0xFF}
      - spi_read: {register: 11, value: 0x00}
      - spi_write: {register: 12, value: 0xFF}
      - spi_read: {register: 12, value: 0x00}
      - spi_write: {register: 13, value: 0xFF}
      - spi_read: {register: 13, value: 0x00}
      - spi_write: {register: 14, value: 0xFF}
      - spi_read: {register: 14, value: 0x00}
      - spi_write: {register: 15, value: 0xFF}
      - spi_read: {register: 15, value: 0x00}
      - spi_read: {register: 0, value: 0x15}
      - spi_read: {register: 1, value: 0x06}
      - spi_read: {register: 2, value: 0x09}

  - name: a write by hand
    checks: "Project-defined: 4 address bits, 0 for a write, 3 turn-around bits and 8 data bits, highest first"
    steps:
      - &open [{wait: 1us}, {set: {SPENA: 0, SPDA: 0}}, {wait: 1us}]
      - &b0 [{set: {SPCL: 0, SPDA: 0}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
      - *b0
      - *b0
      - &b1 [{set: {SPCL: 0, SPDA: 1}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
      - [*b0, *b0, *b0, *b0]
      - [*b0, *b0, *b0, *b0, *b1, *b1, *b0, *b1]
      - &close [{set: {SPENA: 1}}, {wait: 1us}, {set: {SPDA: z}}, {wait: 1us}]
      - spi_read: {register: 1, value: 0x0D}

  - name: turn-around bits
    checks: "Project-defined: the turn-around bits mean nothing"
    steps:
      - *open
      - [*b0, *b0, *b1, *b0, *b0, *b1, *b1, *b1]
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b1, *b1]
      - *close
      - spi_read: {register: 2, value: 0x03}

  - name: a read by hand
    checks: "Project-defined: the falls after the 8th to 15th rises put the data on SPDA, driven until SPENA rises"
    steps:
      - spi_write: {register: 0, value: 0x2D}
      - &read-r0 [*open, [*b0, *b0, *b0, *b0, *b1, *b0, *b0, *b0]]
      - set: {SPDA: z}
      - wait: 1us
      - expect: {pins: {SPDA: z}}
      - &out0 [{set: {SPCL: 0}}, {wait: 1us}, {expect: {pins: {SPDA: 0}}}, {set: {SPCL: 1}}, {wait: 1us}]
      - *out0
      - &out1 [{set: {SPCL: 0}}, {wait: 1us}, {expect: {pins: {SPDA: 1}}}, {set: {SPCL: 1}}, {wait: 1us}]
      - [*out0, *out1, *out1, *out0, *out1]
      - wait: 1us
      - expect: {pins: {SPDA: 1}}
      - set: {SPENA: 1}
      - wait: 1us
      - expect: {pins: {SPDA: z}}
      - spi_read: {register: 0, value: 0x2D}

  - name: a short write
    checks: "Project-defined: a short frame does nothing"
    steps:
      - spi_write: {register: 0, value: 0x12}
      - *open
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - [*b1, *b1, *b1, *b1, *b1, *b1, *b1]
      - *close
      - spi_read: {register: 0, value: 0x12}

  - name: two half frames
    checks: "Project-defined: SPENA high starts the count again"
    steps:
      - spi_write: {register: 0, value: 0x12}
      - *open
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - *close
      - *open
      - [*b0, *b0, *b1, *b1, *b0, *b0, *b1, *b1]
      - *close
      - spi_read: {register: 0, value: 0x12}

  - name: a short read
    checks: "Project-defined: SPDA is let go when SPENA rises"
    steps:
      - spi_write: {register: 0, value: 0x2D}
      - *read-r0
      - set: {SPDA: z}
      - [*out0, *out0, *out1]
      - set: {SPENA: 1}
      - wait: 1us
      - expect: {pins: {SPDA: z}}
      - spi_read: {register: 0, value: 0x2D}

  - name: a long frame
    checks: "Project-defined: bits after the 16th are ignored"
    steps:
      - *open
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b1, *b0, *b1, *b1, *b0, *b1]
      - [*b0, *b0, *b0, *b1, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b0, *b0, *b0, *b1, *b1, *b1]
      - [*b0, *b0, *b0, *b1, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b0, *b0, *b0, *b1, *b1, *b1]
      - *close
      - spi_read: {register: 0, value: 0x2D}
      - spi_read: {register: 1, value: 0x00}

  - name: not selected
    checks: "Project-defined: nothing is taken with SPENA high"
    steps:
      - wait: 1us
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b1, *b0, *b1, *b1, *b0, *b1]
      - *close
      - spi_read: {register: 0, value: 0x00}

  - name: a write during reset
    checks: "Project-defined: RESET low holds the port"
    steps:
      - wait: 1us
      - set: {RESET: 0}
      - wait: 10us
      - spi_write: {register: 0, value: 0x2D}
      - set: {RESET: 1}
      - wait: 1us
      - spi_read: {register: 0, value: 0x00}

  - name: a reset during a read
    checks: "Project-defined: RESET low holds the port as SPENA high does"
    steps:
      - spi_write: {register: 0, value: 0x2D}
      - *read-r0
      - set: {SPDA: z}
      - [*out0, *out0, *out1]
      - set: {RESET: 0}
      - wait: 1us
      - expect: {pins: {SPDA: z}}

  - name: at the limits
    checks: "Project-defined: writes and reads of the registers work with an SPCL period of 60 ns"
    steps:
      - host: {timing: minimum}
      - spi_write: {register: 0, value: 0x2A}
      - spi_write: {register: 1, value: 0x05}
      - spi_write: {register: 2, value: 0x0A}
      - spi_read: {register: 0, value: 0x2A}
      - spi_read: {register: 1, value: 0x05}
      - spi_read: {register: 2, value: 0x0A}

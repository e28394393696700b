# The timing rules, each missed by 1 ns and then met exactly. A violation that no step expects fails a test.
format: 1
chip: hx8218
tests:
  - name: data setup 11 ns
    checks: "Rule, Section 7.2: the data setup time is at least 12 ns"
    steps:
      - clocks: 2
      - &low [{wait: 1us}, {set: {DCLK: 0}}, {wait: 1us}]
      - [{set: {HSYNC: 0}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]
      - [*low, {set: {VSYNC: 0}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]
      - [*low, {set: {ENB: 1}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]
      - [*low, {set: {R0: 1}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]
      - [*low, {set: {G7: 1}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]
      - [*low, {set: {B: 255}}, {wait: 11ns}, {set: {DCLK: 1}}, {expect: {violation: data-setup}}]

  - name: data setup 12 ns
    checks: "Rule, Section 7.2: the data setup time is at least 12 ns"
    steps:
      - clocks: 2
      - *low
      - [{set: {HSYNC: 0}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - [*low, {set: {VSYNC: 0}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - [*low, {set: {ENB: 1}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - [*low, {set: {R0: 1}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - [*low, {set: {G7: 1}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - [*low, {set: {B: 255}}, {wait: 12ns}, {set: {DCLK: 1}}]
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: data hold 11 ns
    checks: "Rule, Section 7.2: the data hold time is at least 12 ns"
    steps:
      - clocks: 2
      - *low
      - [{set: {DCLK: 1}}, {wait: 11ns}, {set: {HSYNC: 0}}, {expect: {violation: data-hold}}]
      - [*low, {set: {DCLK: 1}}, {wait: 11ns}, {set: {VSYNC: 0}}, {expect: {violation: data-hold}}]
      - [*low, {set: {DCLK: 1}}, {wait: 11ns}, {set: {ENB: 1}}, {expect: {violation: data-hold}}]
      - [*low, {set: {DCLK: 1}}, {wait: 11ns}, {set: {R0: 1}}, {expect: {violation: data-hold}}]
      - [*low, {set: {DCLK: 1}}, {wait: 11ns}, {set: {G7: 1}}, {expect: {violation: data-hold}}]
      - [*low, {set: {DCLK: 1}}, {wait: 11ns}, {set: {B: 255}}, {expect: {violation: data-hold}}]

  - name: data hold 12 ns
    checks: "Rule, Section 7.2: the data hold time is at least 12 ns"
    steps:
      - clocks: 2
      - *low
      - [{set: {DCLK: 1}}, {wait: 12ns}, {set: {HSYNC: 0}}]
      - [*low, {set: {DCLK: 1}}, {wait: 12ns}, {set: {VSYNC: 0}}]
      - [*low, {set: {DCLK: 1}}, {wait: 12ns}, {set: {ENB: 1}}]
      - [*low, {set: {DCLK: 1}}, {wait: 12ns}, {set: {R0: 1}}]
      - [*low, {set: {DCLK: 1}}, {wait: 12ns}, {set: {G7: 1}}]
      - [*low, {set: {DCLK: 1}}, {wait: 12ns}, {set: {B: 255}}]
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: reset 9999 ns
    checks: "Rule, Section 7.1: the reset pulse is at least 10 us"
    steps:
      - spi_write: {register: 0, value: 0x01}
      - set: {RESET: 0}
      - wait: 9999ns
      - set: {RESET: 1}
      - wait: 1us
      - expect: {violation: reset-width}

  - name: reset 10000 ns
    checks: "Rule, Section 7.1: the reset pulse is at least 10 us"
    steps:
      - spi_write: {register: 0, value: 0x01}
      - set: {RESET: 0}
      - wait: 10000ns
      - set: {RESET: 1}
      - wait: 1us
      - spi_read: {register: 0, value: 0x00}

  - name: SPCL low 29 ns
    checks: "Rule, Section 8.7: the SPCL low width is at least 30 ns"
    steps:
      - &open [{wait: 1us}, {set: {SPENA: 0, SPDA: 0}}, {wait: 1us}]
      - set: {SPCL: 0}
      - wait: 29ns
      - set: {SPCL: 1}
      - wait: 1us
      - &b0 [{set: {SPCL: 0, SPDA: 0}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
      - &last-14
        - [*b0, *b0, *b0, *b0, *b0, *b0]
        - *b0
        - *b0
        - &b1 [{set: {SPCL: 0, SPDA: 1}}, {wait: 1us}, {set: {SPCL: 1}}, {wait: 1us}]
        - [*b0, *b1, *b1, *b0, *b1]
        - &close [{set: {SPENA: 1}}, {wait: 1us}, {set: {SPDA: z}}, {wait: 1us}]
      - expect: {violation: spi-clock}

  - name: SPCL low 30 ns
    checks: "Rule, Section 8.7: the SPCL low width is at least 30 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 30ns
      - set: {SPCL: 1}
      - wait: 1us
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPCL high 29 ns
    checks: "Rule, Section 8.7: the SPCL high width is at least 30 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 29ns
      - *b0
      - *last-14
      - expect: {violation: spi-clock}

  - name: SPCL high 30 ns
    checks: "Rule, Section 8.7: the SPCL high width is at least 30 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 30ns
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPCL period 59 ns
    checks: "Rule, Section 8.7: the SPCL period is at least 60 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 30ns
      - set: {SPCL: 0}
      - wait: 29ns
      - set: {SPCL: 1}
      - wait: 1us
      - *last-14
      - expect: {violation: spi-clock}

  - name: SPCL period 60 ns
    checks: "Rule, Section 8.7: the SPCL period is at least 60 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 30ns
      - set: {SPCL: 0}
      - wait: 30ns
      - set: {SPCL: 1}
      - wait: 1us
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPDA setup 11 ns
    checks: "Rule, Section 8.7: the SPI data setup time is at least 12 ns"
    steps:
      - *open
      - set: {SPCL: 0, SPDA: 1}
      - wait: 1us
      - set: {SPDA: 0}
      - wait: 11ns
      - set: {SPCL: 1}
      - wait: 1us
      - *b0
      - *last-14
      - expect: {violation: spi-data}

  - name: SPDA setup 12 ns
    checks: "Rule, Section 8.7: the SPI data setup time is at least 12 ns"
    steps:
      - *open
      - set: {SPCL: 0, SPDA: 1}
      - wait: 1us
      - set: {SPDA: 0}
      - wait: 12ns
      - set: {SPCL: 1}
      - wait: 1us
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPDA hold 11 ns
    checks: "Rule, Section 8.7: the SPI data hold time is at least 12 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 11ns
      - set: {SPDA: 1}
      - wait: 1us
      - *b0
      - *last-14
      - expect: {violation: spi-data}

  - name: SPDA hold 12 ns
    checks: "Rule, Section 8.7: the SPI data hold time is at least 12 ns"
    steps:
      - *open
      - set: {SPCL: 0}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 12ns
      - set: {SPDA: 1}
      - wait: 1us
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPENA setup 19 ns
    checks: "Rule, Section 8.7: the SPENA setup time is at least 20 ns"
    steps:
      - set: {SPCL: 0, SPDA: 0}
      - wait: 1us
      - set: {SPENA: 0}
      - wait: 19ns
      - set: {SPCL: 1}
      - wait: 1us
      - *b0
      - *last-14
      - expect: {violation: spi-enable}

  - name: SPENA setup 20 ns
    checks: "Rule, Section 8.7: the SPENA setup time is at least 20 ns"
    steps:
      - set: {SPCL: 0, SPDA: 0}
      - wait: 1us
      - set: {SPENA: 0}
      - wait: 20ns
      - set: {SPCL: 1}
      - wait: 1us
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

  - name: SPENA hold 19 ns
    checks: "Rule, Section 8.7: the SPENA hold time is at least 20 ns"
    steps:
      - *open
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b1, *b0, *b1, *b1, *b0]
      - set: {SPCL: 0, SPDA: 1}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 19ns
      - *close
      - expect: {violation: spi-enable}

  - name: SPENA hold 20 ns
    checks: "Rule, Section 8.7: the SPENA hold time is at least 20 ns"
    steps:
      - *open
      - [*b0, *b0, *b0, *b0, *b0, *b0, *b0, *b0]
      - [*b0, *b0, *b1, *b0, *b1, *b1, *b0]
      - set: {SPCL: 0, SPDA: 1}
      - wait: 1us
      - set: {SPCL: 1}
      - wait: 20ns
      - *close
      - spi_read: {register: 0, value: 0x2D}

  - name: SPENA high 49 ns
    checks: "Rule, Section 8.7: the SPENA high pulse is at least 50 ns"
    steps:
      - *open
      - set: {SPENA: 1}
      - wait: 49ns
      - set: {SPENA: 0}
      - wait: 1us
      - *b0
      - *b0
      - *last-14
      - expect: {violation: spi-enable}

  - name: SPENA high 50 ns
    checks: "Rule, Section 8.7: the SPENA high pulse is at least 50 ns"
    steps:
      - *open
      - set: {SPENA: 1}
      - wait: 50ns
      - set: {SPENA: 0}
      - wait: 1us
      - *b0
      - *b0
      - *last-14
      - spi_read: {register: 0, value: 0x2D}

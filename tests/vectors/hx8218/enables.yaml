# When the chip drives SPDA, checked at every edge of SPCL.
format: 1
chip: hx8218
tests:
  - name: never in a write
    checks: "Project-defined: only a read makes the chip drive SPDA"
    steps:
      - &open [{wait: 1us}, {set: {SPENA: 0, SPDA: 0}}, &silent {expect: {pins: {SPDA: z}}}, {wait: 1us}]
      - &b0 [{set: {SPCL: 0, SPDA: 0}}, *silent, {wait: 1us}, {set: {SPCL: 1}}, *silent, {wait: 1us}]
      - [*b0, *b0, *b0, *b0]
      - &b1 [{set: {SPCL: 0, SPDA: 1}}, *silent, {wait: 1us}, {set: {SPCL: 1}}, *silent, {wait: 1us}]
      - [*b1, *b1]
      - [*b0, *b0, *b1, *b0, *b1, *b1, *b0, *b1]
      - &close [{set: {SPENA: 1}}, *silent, {wait: 1us}, *silent]

  - name: from the ninth fall of a read until SPENA rises
    checks: "Project-defined: the chip drives SPDA from the fall after the 8th rise, until SPENA rises"
    steps:
      - &header
        - spi_write: {register: 0, value: 0x2D}
        - [*open, *b0, *b0, *b0, *b0, *b1, *b0, *b0, *b0, {set: {SPDA: z}}, {wait: 1us}, *silent]
      - &out0 [{set: {SPCL: 0}}, &low {expect: {pins: {SPDA: 0}}}, {wait: 1us}, {set: {SPCL: 1}}, *low, {wait: 1us}]
      - *out0
      - &out1 [{set: {SPCL: 0}}, &high {expect: {pins: {SPDA: 1}}}, {wait: 1us}, {set: {SPCL: 1}}, *high, {wait: 1us}]
      - [*out0, *out1, *out1, *out0, *out1]
      - [*out1, *out1, {wait: 100us}, *high, *close]  # further clocks change nothing

  - name: not after a read that is cut short
    checks: "Project-defined: SPENA ends a read wherever it stands, and the next frame starts afresh"
    steps:
      - [*header, *out0, *out0, *out1, *close]
      - [*open, *b0, *b0, *b0, *b0, *b0, *close]

  - name: not after RESET
    checks: "Project-defined: RESET clears the SPI port at once"
    steps:
      - [*header, *out0, *out0, *out1]
      - [{set: {RESET: 0}}, *silent, {wait: 100us}, {set: {RESET: 1}}, *silent, {wait: 1us}, *close]

# The panel takes STH and PIXEL as DCLK falls while PE is high. In the 8-bit formats that is half a clock after PE rises,
# so half a clock is taken off the setup time and added to the hold time.
format: 1
chip: hx8218
tests:
  - name: parallel RGB
    checks: "Section 7.1: the source stage gets 12 ns of setup and hold on STH, and 60 ns of setup and 40 ns of hold on its data"
    steps:
      - video: {fields: 2}
      - measure:
          steps: [video: {picture: ../pictures/card.png, to_line: 50}]
          times:
            - {from: STH changes, to: DCLK falls, min: 12ns}
            - {from: DCLK falls, to: STH changes, min: 12ns}
            - {from: PIXEL changes, to: DCLK falls, min: 60ns}
            - {from: DCLK falls, to: PIXEL changes, min: 40ns}

  - name: serial RGB
    checks: "Section 7.1: the source stage gets 12 ns of setup and hold on STH, and 60 ns of setup and 40 ns of hold on its data"
    config: {input: serial-rgb}
    steps:
      - video: {fields: 2}
      - measure:
          steps: [video: {picture: ../pictures/card.png, to_line: 50}]
          times:
            - {from: STH changes, to: DCLK falls, min: 12ns}
            - {from: DCLK falls, to: STH changes, min: 12ns}
            - {from: PIXEL changes, to: PE rises, min: 34ns}
            - {from: PE rises, to: PIXEL changes, min: 66ns}

  - name: CCIR601
    checks: "Section 7.1: the source stage gets 12 ns of setup and hold on STH, and 60 ns of setup and 40 ns of hold on its data"
    config: {input: ccir601}
    steps:
      - video: {fields: 2}
      - measure:
          steps: [video: {picture: ../pictures/card.png, to_line: 50}]
          times:
            - {from: STH changes, to: DCLK falls, min: 12ns}
            - {from: DCLK falls, to: STH changes, min: 12ns}
            - {from: PIXEL changes, to: PE rises, min: 41ns}
            - {from: PE rises, to: PIXEL changes, min: 59ns}

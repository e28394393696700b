# Whole pictures from a host whose inputs are valid for only 12 ns either side of each rise of DCLK.
format: 1
chip: hx8218
tests:
  - name: CCIR601
    checks: "Project-defined: the scaler gives back every pixel, with 12 ns of setup and hold"
    config: {input: ccir601}
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: CCIR656
    checks: "Project-defined: the scaler gives back every pixel, with 12 ns of setup and hold"
    config: {input: ccir656}
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: DE+SYNC mode
    checks: "Project-defined: ENB marks the pixels after a back porch of 2 clocks, with 12 ns of setup and hold"
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png, fields: 2, mode: de, horizontal: [2, 30, 2], vertical: [1, 3, 1]}
      - expect: {picture: ../pictures/card.png}

# Whole pictures from a host whose inputs are valid for only 12 ns either side of each rise of DCLK.
format: 1
chip: hx8218
tests:
  - name: parallel
    checks: "Datasheet: data setup and hold are at least 12 ns"
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: serial
    checks: "Datasheet: data setup and hold are at least 12 ns"
    config: {input: serial-rgb}
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: CCIR601
    checks: "Datasheet: data setup and hold are at least 12 ns"
    config: {input: ccir601}
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: CCIR656
    checks: "Datasheet: data setup and hold are at least 12 ns"
    config: {input: ccir656}
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png, tolerance: 2}

  - name: DE+SYNC mode
    checks: "Datasheet: data setup and hold are at least 12 ns"
    steps:
      - host: {timing: minimum}
      - video: {picture: ../pictures/card.png, fields: 2, mode: de, horizontal: [2, 30, 2], vertical: [1, 3, 1]}
      - expect: {picture: ../pictures/card.png}

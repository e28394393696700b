# The no-picture hint.
format: 1
chip: hx8218
tests:
  - name: power-on
    checks: "Hint: the screen is black, with no-picture, until the last row has been driven on line 258"
    steps:
      - expect: {pixels: [[0, 0, 0x000000], [319, 239, 0x000000]], hints: [no-picture]}

  - name: all but the last row
    checks: "Hint: the screen is black, with no-picture, until the last row has been driven on line 258"
    steps:
      - video: {picture: bars, to_line: 258}
      - expect: {pixels: [[0, 0, 0x000000]], hints: [no-picture]}

  - name: the last row
    checks: "Hint: the screen is black, with no-picture, until the last row has been driven on line 258"
    steps:
      - video: {picture: bars, to_line: 259}
      - expect: {picture: pictures/bars.png, hints: []}

  - name: half of the next field
    checks: "Bench: the screen is the last field whose last row has been driven"
    steps:
      - video: {picture: pictures/card.png}
      - video: {picture: bars, to_line: 150}
      - expect: {picture: pictures/card.png, hints: []}

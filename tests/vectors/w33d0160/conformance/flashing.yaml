# The selected field flashes. Each test looks for it dark during one second, and lit during the next.
format: 1
chip: w33d0160
tests:
  - name: each field
    checks: "Section 1.4.1: the selected field flashes and no other, until the last press of MODE"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - [tap: MODE, repeat: {times: 9, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 11, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 13, steps: [tap: SET]}]
      - [tap: MODE, repeat: {times: 14, steps: [tap: SET]}]
      - tap: [MODE, MODE]
      - tap: MODE
      - expect: {text: "     12   13 14 01  .", within: 3s}
      - expect: {text: "  10 12   13 14 02  .", within: 3s}
      - tap: MODE
      - expect: {text: "  10      13 14 03  .", within: 3s}
      - expect: {text: "  10 12   13 14 04  .", within: 3s}
      - tap: MODE
      - expect: {text: "  10 12      14 05  .", within: 3s}
      - expect: {text: "  10 12   13 14 06  .", within: 3s}
      - tap: MODE
      - expect: {text: "  10 12   13    07  .", within: 3s}
      - expect: {text: "  10 12   13 14 08  .", within: 3s}
      - tap: MODE
      - expect: {text: "  10 12   13 14 09", within: 3s}
      - expect: {text: "  10 12   13 14 10  .", within: 3s}
      - tap: MODE
      - expect: {text: "  10 12   13 14 11  .", within: 2s}
      - repeat: {times: 22, steps: [expect: {text: "  10 12   13 14 11  ."}]}

  - name: MODE held
    checks: "Section 1.4.1: the month flashes while MODE is held, and after its release"
    steps:
      - *clock
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - press: MODE
      - expect: {text: "      1   00 00 05  .", within: 3s}
      - expect: {text: "   1  1   00 00 06  .", within: 3s}
      - release: MODE
      - expect: {text: "      1   00 00 07  .", within: 3s}
      - expect: {text: "   1  1   00 00 08  .", within: 3s}

  - name: time-out
    checks: "Section 1.4.1: the field flashes until 15 s have passed with no key, and is then steady"
    steps:
      - *clock
      - tap: [MODE, SET]
      - wait: 13500ms
      - expect: {text: "      1   00 00 14  .", within: 2s}
      - expect: {text: "   2  1   00 00 16  .", within: 4s}
      - repeat: {times: 22, steps: [expect: {text: "   2  1   00 00 16  ."}]}

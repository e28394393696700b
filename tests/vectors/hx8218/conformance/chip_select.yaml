# The SPI frame is project-defined, so only a port that is not selected can be tested.
format: 1
chip: hx8218
tests:
  - name: traffic for another chip
    checks: "Section 10.1: with SPENA high, the chip ignores SPCL and does not drive SPDA"
    steps:
      - video: {fields: 2}
      - &silent {expect: {pins: {SPDA: z}}}
      - repeat: {times: 8, steps: &b0 [set: {SPCL: 0, SPDA: 0}, wait: 1us, *silent, set: {SPCL: 1}, wait: 1us, *silent]}
      - repeat: {times: 8, steps: &b1 [set: {SPCL: 0, SPDA: 1}, wait: 1us, *silent, set: {SPCL: 1}, wait: 1us, *silent]}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}
      - [*b0, *b0, *b0, *b1, *b0, *b0, *b0, *b0, *b1, *b1, *b1, *b1, *b0, *b1, *b0, *b1]
      - [*b0, *b0, *b1, *b0, *b0, *b0, *b0, *b0, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1]
      - [*b0, *b0, *b0, *b0, *b1, *b0, *b0, *b0, *b0, *b1, *b0, *b1, *b0, *b1, *b0, *b1]
      - [*b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1, *b1]
      - set: {SPDA: z}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

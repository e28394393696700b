# The sheet gives no state after a reset, so these tests ask only that the chip stops and starts again.
# An even number of fields comes before each reset, so the rows alternate whether or not it clears POL.
format: 1
chip: hx8218
tests:
  - name: held low
    checks: "Section 10.1: the chip starts no picture while RESET is low, and works again once it is high"
    steps:
      - video: {fields: 2}
      - set: {RESET: 0}
      - clocks: 70
      - measure: {steps: [video: {fields: 2}], counts: [{of: STV rises, max: 0}, {of: STH rises, max: 0}]}
      - set: {RESET: 1}
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: a pulse in DE+SYNC mode
    checks: "Section 7.1: after a reset of 10 us, a host that keeps ENB low gets SYNC mode"
    steps:
      - video: {fields: 2, mode: de}
      - reset: 10us
      - video: {fields: 2}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}

  - name: a pulse in PAL
    checks: "Section 7.1: after a reset of 10 us, the chip finds the standard afresh"
    steps:
      - video: {fields: 4, standard: pal}
      - reset: 10us
      - video: {fields: 3}
      - video: {picture: ../pictures/card.png}
      - expect: {picture: ../pictures/card.png}
      - expect: {pins: {NPC: 1}}

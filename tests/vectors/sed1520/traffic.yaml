# The bus at its fastest and busiest.
format: 1
chip: sed1520
config: {panel: 202x32, clock: aa}
tests:
  - name: a minimum access takes 1 us
    checks: "Bench: with minimum timing every time is the datasheet's limit"
    config: {clock: oa}
    steps:
      - host: {timing: minimum}
      - wait: 1us
      - repeat: {times: 109, steps: [{status: {busy: 1}}]}          # to 110 us; BUSY ends at 111.1 us
      - wait: 2us
      - status: {busy: 0}

  - name: a busy bus, aa
    checks: "Project-defined: each line comes on its own tick, however busy the bus is"
    steps:
      - wait: 1100us
      - &stripes  # even lines of page 1 light the even columns, and odd lines the odd ones
        - [{select: all}, {command: [0xAF, 0xB9]}, {repeat: {times: 40, steps: [{data: [0x55, 0xAA]}]}}]
        - [{select: 2}, {command: 0xBB}, {host: {timing: minimum}}]
      - wait: 2434us                                                # 3700 us: line 7
      - repeat:
          times: 4
          steps:
            - repeat: {times: 100, steps: &five_us [{command: 8}, {data: [0xFF, 0x00]}, {read: [0x00, 0x00]}]}
            - &even {expect: {pins: {U2_SEG: 0x5555555555555555, "U2_SEG[79:64]": 0x5555, U3_SEG: 0x1555555555555555}}}
            - repeat: {times: 100, steps: *five_us}
            - &odd {expect: {pins: {U2_SEG: 0xAAAAAAAAAAAAAAAA, "U2_SEG[79:64]": 0xAAAA, U3_SEG: 0x0AAAAAAAAAAAAAAA}}}
      - expect: {pins: {U1_COM: 0x8000, FR: 0}}

  - name: a busy bus, oa
    checks: "Project-defined: each line comes on its own tick, however busy the bus is"
    config: {clock: oa}
    steps:
      - wait: 200us
      - *stripes
      - wait: 2754us                                                # 3120 us: 9 us into line 7, which lasts 444 us
      - repeat:
          times: 4
          steps:
            - [{repeat: {times: 89, steps: *five_us}}, *even]
            - [{repeat: {times: 89, steps: *five_us}}, *odd]
      - expect: {pins: {U1_COM: 0x8000, FR: 0}}

  - name: rewriting the line on show
    checks: "Project-defined: each line comes on its own tick, even while the host rewrites it"
    config: {clock: oa}
    steps:
      - wait: 200us
      - *stripes
      - command: 0xB9
      - wait: 2753us                                                # 3120 us: 9 us into line 7
      - repeat:
          times: 4
          steps:
            - &rewrite
              repeat: {times: 89, steps: [{command: 62}, {data: [0x55, 0xAA]}, {read: [0xAA, 0x55]}]}
            - [*even, *rewrite, *odd]
      - expect: {pins: {U1_COM: 0x8000, FR: 0}}

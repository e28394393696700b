# The datasheet's three circuits, and the common 122x32 module. NAME_start_11 is the picture moved up by 11 lines of a
# ring of 32. In NAME_reverse, dot n of each chip is its column 79-n, and columns that were not drawn are dark.
format: 1
chip: sed1520
config: {panel: 202x32}
tests:
  - name: 61x16, oa, 68 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: one SED1520 drives 61x16 dots"
    config: {panel: 61x16}
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - select: all
      - &clear
        - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
        - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
      - &show_61x16
        - [command: [0xA8, 0xAF], draw: ../pictures/61x16.dots, expect: {picture: ../pictures/61x16.dots}]
        - [command: 0xCB, expect: {picture: ../pictures/61x16_start_11.dots}]
        - [command: [0xC0, 0xA1], expect: {picture: ../pictures/61x16_reverse.dots}]

  - name: 61x16, aa, 80 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: the type of clock and the bus make no difference to the picture"
    config: {panel: 61x16, clock: aa}
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - [select: all, *clear, *show_61x16]

  - name: 141x16, oa, 68 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: a SED1520 and a SED1521 drive 141x16 dots"
    config: {panel: 141x16}
    steps:
      - *bus_68
      - select: all
      - *clear
      - &show_141x16
        - [command: [0xA8, 0xAF], draw: ../pictures/141x16.png, expect: {picture: ../pictures/141x16.png}]
        - [command: 0xCB, expect: {picture: ../pictures/141x16_start_11.png}]
        - [command: [0xC0, 0xA1], expect: {picture: ../pictures/141x16_reverse.png}]

  - name: 141x16, aa, 80 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: the type of clock and the bus make no difference to the picture"
    config: {panel: 141x16, clock: aa}
    steps:
      - *bus_80
      - [select: all, *clear, *show_141x16]

  - name: 202x32, oa, 68 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: a master, a SED1521 and a slave drive 202x32 dots"
    config: {panel: 202x32}
    steps:
      - *bus_68
      - select: all
      - *clear
      - &show_202x32
        - [command: [0xA9, 0xAF], draw: ../pictures/202x32.png, expect: {picture: ../pictures/202x32.png}]
        - [command: 0xCB, expect: {picture: ../pictures/202x32_start_11.png}]
        - [command: [0xC0, 0xA1], expect: {picture: ../pictures/202x32_reverse.png}]

  - name: 202x32, aa, 80 bus
    checks: "REFERENCE CIRCUITRY EXAMPLES: the type of clock and the bus make no difference to the picture"
    config: {panel: 202x32, clock: aa}
    steps:
      - *bus_80
      - [select: all, *clear, *show_202x32]

  - name: 122x32, oa, 68 bus
    checks: "LINE-UP: a master and a slave drive 122x32 dots"
    config: {panel: 122x32}
    steps:
      - *bus_68
      - select: all
      - *clear
      - &show_122x32
        - [command: [0xA9, 0xAF], draw: ../pictures/122x32.png, expect: {picture: ../pictures/122x32.png}]
        - [command: 0xCB, expect: {picture: ../pictures/122x32_start_11.png}]
        - [command: [0xC0, 0xA1], expect: {picture: ../pictures/122x32_reverse.png}]

  - name: 122x32, aa, 80 bus
    checks: "LINE-UP: the type of clock and the bus make no difference to the picture"
    config: {panel: 122x32, clock: aa}
    steps:
      - *bus_80
      - [select: all, *clear, *show_122x32]

  - name: the slave's commons
    checks: "TERMINAL DESCRIPTION: M/S gives the master rows 0 to 15, and the slave rows 16 to 31"
    config: {panel: 122x32}
    steps:
      - *bus_68
      - [select: all, *clear, command: 0xAF, select: 1]
      - [command: 0xB9, data: 0x80, command: 0xBA, data: [0x01, 0x02], command: 0xBB, data: [0x40, 0x80]]
      - [select: 2, command: 0xBA, data: 0x04]
      - expect:
          dots: ["", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "#",
                 ".#", "..#", ".............................................................#", "", "", "", "", "",
                 "", "", "", "", "", "", "...#", "....#"]

  - name: the ends of each chip
    checks: "LINE-UP: a SED1520 has 61 segments, and a SED1521 has 80"
    steps:
      - *bus_68
      - [select: all, *clear, command: 0xAF]
      - [select: 1, data: 0x01, command: 60, data: [0x02, 0xFF]]
      - [select: 2, data: 0x04, command: 63, data: [0x08, 0x10], command: 79, data: 0x20]
      - [select: 3, data: 0x40, command: [0xBB, 60], data: [0x80, 0xFF]]
      - expect: {picture: ../pictures/202x32_ends.dots}

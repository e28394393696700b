# The four panels. NAME_start_11 is the picture moved up by 11 lines of a ring of 32. In NAME_reverse, dot n of each
# chip is its column 79-n, and columns that were not drawn are dark.
format: 1
chip: sed1520
tests:
  - name: 61x16, oa, 68 bus
    checks: "Datasheet: RAM, the start line and reverse ADC map to the 61x16 panel"
    config: {panel: 61x16}
    steps:
      - init
      - &show_61x16
        - draw: pictures/61x16.dots
        - expect: {picture: pictures/61x16.dots}
        - [{select: all}, {command: 0xCB}]
        - expect: {picture: pictures/61x16_start_11.dots}
        - command: [0xC0, 0xA1]
        - expect: {picture: pictures/61x16_reverse.dots}

  - name: 61x16, aa, 80 bus
    checks: "Datasheet: the clock and the bus make no difference to the picture"
    config: {panel: 61x16, clock: aa}
    steps:
      - init: {bus: 80}
      - *show_61x16

  - name: 122x32, oa, 68 bus
    checks: "Datasheet: RAM, the start line and reverse ADC map to the 122x32 panel"
    config: {panel: 122x32}
    steps:
      - init
      - &show_122x32
        - draw: pictures/122x32.png
        - expect: {picture: pictures/122x32.png}
        - [{select: all}, {command: 0xCB}]
        - expect: {picture: pictures/122x32_start_11.png}
        - command: [0xC0, 0xA1]
        - expect: {picture: pictures/122x32_reverse.png}

  - name: 122x32, aa, 80 bus
    checks: "Datasheet: the clock and the bus make no difference to the picture"
    config: {panel: 122x32, clock: aa}
    steps:
      - init: {bus: 80}
      - *show_122x32

  - name: 141x16, oa, 68 bus
    checks: "Datasheet: RAM, the start line and reverse ADC map to the 141x16 panel"
    config: {panel: 141x16}
    steps:
      - init
      - &show_141x16
        - draw: pictures/141x16.png
        - expect: {picture: pictures/141x16.png}
        - [{select: all}, {command: 0xCB}]
        - expect: {picture: pictures/141x16_start_11.png}
        - command: [0xC0, 0xA1]
        - expect: {picture: pictures/141x16_reverse.png}

  - name: 141x16, aa, 80 bus
    checks: "Datasheet: the clock and the bus make no difference to the picture"
    config: {panel: 141x16, clock: aa}
    steps:
      - init: {bus: 80}
      - *show_141x16

  - name: 202x32, oa, 68 bus
    checks: "Datasheet: RAM, the start line and reverse ADC map to the 202x32 panel"
    config: {panel: 202x32}
    steps:
      - init
      - &show_202x32
        - draw: pictures/202x32.png
        - expect: {picture: pictures/202x32.png}
        - [{select: all}, {command: 0xCB}]
        - expect: {picture: pictures/202x32_start_11.png}
        - command: [0xC0, 0xA1]
        - expect: {picture: pictures/202x32_reverse.png}

  - name: 202x32, aa, 80 bus
    checks: "Datasheet: the clock and the bus make no difference to the picture"
    config: {panel: 202x32, clock: aa}
    steps:
      - init: {bus: 80}
      - *show_202x32

  - name: the slave's commons
    checks: "Datasheet: the master drives rows 0-15 and the slave rows 16-31"
    config: {panel: 122x32}
    steps:
      - init
      - command: 0xB9
      - data: 0x80
      - command: 0xBA
      - data: [0x01, 0x02]
      - command: 0xBB
      - data: [0x40, 0x80]
      - [{select: 2}, {command: 0xBA}, {data: 0x04}]
      - expect:
          dots: ["", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "#",
                 ".#", "..#", ".............................................................#", "", "", "", "", "",
                 "", "", "", "", "", "", "...#", "....#"]

  - name: the ends of each chip
    checks: "Datasheet: a SED1520 has 61 segments and a SED1521 has 80"
    config: {panel: 202x32}
    steps:
      - init
      - [{select: 1}, {data: 0x01}, {command: 60}, {data: [0x02, 0xFF]}]
      - [{select: 2}, {data: 0x04}, {command: 63}, {data: [0x08, 0x10]}, {command: 79}, {data: 0x20}]
      - [{select: 3}, {data: 0x40}, {command: [0xBB, 60]}, {data: [0x80, 0xFF]}]
      - expect: {picture: pictures/202x32_ends.dots}

  - name: draw fills RAM and keeps the selection
    checks: "Project-defined: draw writes to all chips and keeps the selection"
    config: {panel: 141x16}
    steps:
      - init
      - select: 2
      - draw: pictures/141x16.png
      - command: [0xB9, 76]
      - read: [any, 0x80, 0x80, 0x80, 0xF0]

  - name: 120x32
    checks: "Project-defined: each chip of a 120x32 panel shows its first 60 columns"
    config: {panel: 120x32}
    steps:
      - init
      - &corners
        - [{select: 1}, {data: 0x01}, {command: 59}, {data: [0x02, 0x04]}]
        - [{select: 2}, {data: 0x08}, {command: 59}, {data: [0x10, 0x20]}]
      - expect:
          dots:
            - "#"
            - "...........................................................#"
            - ""
            - "............................................................#"
            - ".......................................................................................................................#"

  - name: mirrored chips
    checks: "Project-defined: a mirrored chip's segments run from right to left on the glass"
    config: {panel: 122x32, mirror: all}
    steps:
      - init
      - *corners
      - expect:
          dots:
            - "............................................................#"
            - ".#"
            - "#"
            - ".........................................................................................................................#"
            - "..............................................................#"
            - ".............................................................#"

  - name: one mirrored chip
    checks: "Project-defined: mirror may name one chip"
    config: {panel: 122x32, mirror: 2}
    steps:
      - init
      - *corners
      - expect:
          dots:
            - "#"
            - "...........................................................#"
            - "............................................................#"
            - ".........................................................................................................................#"
            - "..............................................................#"
            - ".............................................................#"

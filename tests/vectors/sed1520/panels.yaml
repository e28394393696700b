# The step `draw`, and the ways in which a panel can be wired.
format: 1
chip: sed1520
tests:
  - name: draw fills RAM and keeps the selection
    checks: "Bench: draw writes to all chips and keeps the selection"
    config: {panel: 141x16}
    steps:
      - init
      - select: 2
      - draw: pictures/141x16.png
      - command: [0xB9, 76]
      - read: [any, 0x80, 0x80, 0x80, 0xF0]

  - name: 120x32
    checks: "Bench: each chip of a 120x32 panel shows its first 60 columns"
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
    checks: "Bench: a mirrored chip's segments run from right to left on the glass"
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
    checks: "Bench: mirror may name one chip"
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

# What the commands do to the picture.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: bit 0 is on top
    checks: "Datasheet: bit 0 of a byte is the top line of its page"
    steps:
      - init
      - data: [0xFF, 0x09, 0x01]
      - command: 0xB9
      - data: [0x01, 0x82]
      - expect:
          dots: ["###", "#", "#", "##", "#", "#", "#", "#", "...#", "....#", "", "", "", "", "", "....#"]

  - name: display off and on, 68 bus
    checks: "Command table: Display ON/OFF switches the whole display whatever RAM holds"
    steps:
      - init
      - &display_off_and_on
        - data: [0x03, 0x01]
        - command: 0xAE
        - expect: {dots: []}
        - command: 0xAF
        - expect: {dots: ["##", "#."]}

  - name: display off and on, 80 bus
    checks: "Command table: Display ON/OFF switches the whole display whatever RAM holds"
    steps:
      - init: {bus: 80}
      - *display_off_and_on

  - name: start line wraps, 68 bus
    checks: "Command table: Display START Line picks the line of RAM shown on top; lines wrap at 32"
    steps:
      - init
      - &start_line_wraps
        - data: [0x01, 0x02]
        - command: 0xBB
        - data: [0x40, 0x80]
        - command: 0xDE
        - expect: {dots: ["..#.", "...#", "#...", ".#.."]}

  - name: start line wraps, 80 bus
    checks: "Command table: Display START Line picks the line of RAM shown on top; lines wrap at 32"
    steps:
      - init: {bus: 80}
      - *start_line_wraps

  - name: reverse ADC, 68 bus
    checks: "Datasheet: with reverse ADC, SEGn shows column 79-n, so a SED1520 shows columns 19-79"
    steps:
      - init
      - &reverse_adc
        - command: 18
        - data: [0xFF, 0x02]
        - command: 77
        - data: [0x01, 0x01, 0x03]
        - command: 0xA1
        - expect: {dots: ["###", "#...........................................................#"]}

  - name: reverse ADC, 80 bus
    checks: "Datasheet: with reverse ADC, SEGn shows column 79-n, so a SED1520 shows columns 19-79"
    steps:
      - init: {bus: 80}
      - *reverse_adc

  - name: columns with no segment
    checks: "Datasheet: with forward ADC a SED1520 shows columns 0-60"
    steps:
      - init
      - command: [0xA1, 0xA0, 60]
      - data: 0x01
      - repeat: {times: 19, steps: [{data: 0xFF}]}
      - expect: {dots: ["............................................................#"]}

  - name: static drive
    checks: "Command table: static drive lights every dot, and normal display returns after it"
    config: {panel: 202x32}
    steps:
      - init
      - draw: pictures/202x32.png
      - [{select: all}, {command: 0xA5}]
      - expect: {picture: pictures/202x32_all_lit.png}
      - command: 0xA4
      - expect: {picture: pictures/202x32.png}

  - name: a 16-row panel at duty 1 in 32
    checks: "Datasheet: at 1/32 the master still drives rows 0-15"
    steps:
      - init
      - draw: pictures/61x16.dots
      - command: 0xA9
      - expect: {picture: pictures/61x16.dots}

  - name: a 32-row panel at duty 1 in 16
    checks: "Command table: at 1/16 only 16 rows are scanned"
    config: {panel: 122x32}
    steps:
      - init
      - draw: pictures/122x32.png
      - [{select: all}, {command: 0xA8}]
      - expect: {picture: pictures/122x32_top_half.png}

  - name: each chip has its own start line
    checks: "Datasheet: a chip loads its line counter from its own register"
    config: {panel: 122x32}
    steps:
      - init
      - draw: pictures/122x32.png
      - [{select: 2}, {command: 0xD5}]
      - expect: {picture: pictures/122x32_right_start_21.png}

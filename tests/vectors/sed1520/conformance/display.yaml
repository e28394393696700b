# What the commands do to the picture. The noise picture and its negative give every dot both values.
format: 1
chip: sed1520
config: {panel: 202x32}
tests:
  - name: bit 0 is on top
    checks: "DISPLAY COMMANDS 6: bit 0 of a byte is the top line of its page"
    config: {panel: 61x16}
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &clear
        - [command: [0xB8, 0], &zeros {repeat: {times: 80, steps: [data: 0]}}, command: [0xB9, 0], *zeros]
        - [command: [0xBA, 0], *zeros, command: [0xBB, 0], *zeros, command: [0xB8, 0]]
      - [command: [0xA8, 0xAF], data: [0xFF, 0x09, 0x01], command: 0xB9, data: [0x01, 0x82]]
      - expect: {dots: ["###", "#", "#", "##", "#", "#", "#", "#", "...#", "....#", "", "", "", "", "", "....#"]}

  - name: display off and on, 68 bus
    checks: "DISPLAY COMMANDS 1: AEH darkens every dot whatever the RAM holds, and AFH shows the RAM again"
    config: {clock: aa}
    steps:
      - *bus_68
      - &display_off_and_on
        - [select: all, command: 0xAF, draw: ../pictures/202x32_all_lit.png, command: 0xAE, expect: {dots: []}]
        - [draw: ../pictures/202x32.png, expect: {dots: []}]
        - [command: 0xAF, expect: {picture: ../pictures/202x32.png}]

  - name: display off and on, 80 bus
    checks: "DISPLAY COMMANDS 1: AEH darkens every dot whatever the RAM holds, and AFH shows the RAM again"
    config: {clock: aa}
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *display_off_and_on

  - name: every dot in both directions, noise
    checks: "DISPLAY COMMANDS 8: SEGn shows column n after A0H, and column 79-n after A1H"
    steps:
      - *bus_68
      - [select: all, command: 0xAF]
      - [command: [0xB8, 61], &noise_beyond_60 {data: [
          0xF9, 0x81, 0xEA, 0xED, 0x6E, 0x07, 0x2D, 0x85, 0xA4, 0xE4,
          0x63, 0x75, 0x7C, 0x79, 0xAD, 0x02, 0x73, 0x3D, 0xB5]}]
      - [command: [0xB9, 61], *noise_beyond_60, command: [0xBA, 61], *noise_beyond_60, command: [0xBB, 61], *noise_beyond_60]
      - [draw: ../pictures/202x32_noise.png, expect: {picture: ../pictures/202x32_noise.png}]
      - [command: 0xA1, expect: {picture: ../pictures/202x32_noise_reverse.png}]
      - [command: 0xA0, expect: {picture: ../pictures/202x32_noise.png}]

  - name: every dot in both directions, negative
    checks: "DISPLAY COMMANDS 8: SEGn shows column n after A0H, and column 79-n after A1H"
    steps:
      - *bus_68
      - [select: all, command: 0xAF]
      - [command: [0xB8, 61], &negative_beyond_60 {data: [
          0x06, 0x7E, 0x15, 0x12, 0x91, 0xF8, 0xD2, 0x7A, 0x5B, 0x1B,
          0x9C, 0x8A, 0x83, 0x86, 0x52, 0xFD, 0x8C, 0xC2, 0x4A]}]
      - [command: [0xB9, 61], *negative_beyond_60, command: [0xBA, 61], *negative_beyond_60, command: [0xBB, 61], *negative_beyond_60]
      - [draw: ../pictures/202x32_negative.png, expect: {picture: ../pictures/202x32_negative.png}]
      - [command: 0xA1, expect: {picture: ../pictures/202x32_negative_reverse.png}]
      - [command: 0xA0, expect: {picture: ../pictures/202x32_negative.png}]

  - name: reverse ADC, 68 bus
    checks: "DISPLAY COMMANDS 8: in reverse a SED1520 shows columns 79 down to 19, whenever they were written"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - &reverse_adc
        - *clear
        - [command: [0xA8, 0xAF, 18], data: [0xFF, 0x02], command: [0xA1, 77], data: [0x01, 0x01, 0x03]]
        - expect: {dots: ["###", "#...........................................................#"]}

  - name: reverse ADC, 80 bus
    checks: "DISPLAY COMMANDS 8: in reverse a SED1520 shows columns 79 down to 19, whenever they were written"
    config: {panel: 61x16}
    steps:
      - *bus_80
      - *reverse_adc

  - name: columns with no segment
    checks: "LINE-UP: a SED1520 has 61 segments, so forwards it shows nothing of columns 61 to 79"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - *clear
      - [command: [0xA8, 0xAF, 60], data: 0x01, repeat: {times: 19, steps: [data: 0xFF]}]
      - expect: {dots: ["............................................................#"]}

  - name: static drive
    checks: "DISPLAY COMMANDS 9: A5H lights every dot in either direction, and A4H shows the RAM again"
    steps:
      - *bus_68
      - select: all
      - *clear
      - [command: [0xAF, 0xA5], &all_lit {expect: {picture: ../pictures/202x32_all_lit.png}}]
      - [command: 0xA1, *all_lit, command: 0xA0, draw: ../pictures/202x32.png, *all_lit]
      - [command: 0xA4, expect: {picture: ../pictures/202x32.png}]

  - name: a 16-row panel at duty 1 in 32
    checks: "DISPLAY COMMANDS 10: at 1/32 the master still drives rows 0 to 15"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - [command: [0xA9, 0xAF], draw: ../pictures/61x16.dots, expect: {picture: ../pictures/61x16.dots}]

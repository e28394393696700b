# Blinking. At 270 kHz each phase lasts 379 ms, so either comes within 450 ms. With one line of 5x8 and a blank cell,
# SEG1 is on for just as long as the first cell is all lit.
format: 1
chip: hd44780
tests:
  - name: the cell alternates
    checks: "COMMAND TABLE: with B=1 the cell at AC alternates between its character and all dots lit"
    steps:
      - [init, command: 0xC0, data: "OK", command: [0x10, 0x0D]]
      - expect:
          within: 450ms
          dots:
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."

            - ".###. #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - "#...# #####"
            - ".###. #####"
            - "..... #####"
      - expect:
          within: 450ms
          dots:
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."
            - "..... ....."

            - ".###. #...#"
            - "#...# #..#."
            - "#...# #.#.."
            - "#...# ##..."
            - "#...# #.#.."
            - "#...# #..#."
            - ".###. #...#"
            - "..... ....."

  - name: blink with the cursor, in the tall font
    checks: "HD44780U Instruction Description: the cursor and blinking work together, and in 5x10 all 11 rows blink"
    config: {panel: 8x1, variant: hd44780u}
    steps:
      - [init: {font: 5x10}, command: [0x0F, 0x01], data: "A", command: 0x02]
      - expect:
          within: 450ms
          dots:
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
            - "#####"
      - expect:
          within: 450ms
          dots:
            - ".###."
            - "#...#"
            - "#...#"
            - "#...#"
            - "#####"
            - "#...#"
            - "#...#"
            - "....."
            - "....."
            - "....."
            - "#####"

  - name: blink while AC points into CGRAM
    checks: "HD44780U Cursor/Blink Control Circuit: the blinking cell stands at AC in CGRAM too"
    steps:
      - [init, command: [0x0D, 0x41]]
      - expect:
          within: 450ms
          dots:
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"
            - "..... #####"

  - name: the rate
    checks: "HD44780U Instruction Description: at 250 kHz each phase lasts 409.6 ms"
    config: {panel: 8x1, fosc: 250kHz}
    steps:
      - [init, command: 0x0D, wait: 30ms]
      - measure:
          steps: [wait: 2050ms]
          times:
            - {from: SEG1 rises, to: SEG1 falls, min: 409.5ms, max: 409.7ms}
            - {from: SEG1 falls, to: SEG1 rises, min: 409.5ms, max: 409.7ms}

  - name: B=0 never blinks
    checks: "COMMAND TABLE: with B=0 the cursor is steady, and nothing else lights its cell"
    config: {panel: 8x1}
    steps:
      - [init, command: [0x0F, 0x0E], wait: 30ms]
      - measure:
          steps: [wait: 420ms]
          times:  # one row in each frame
            - {from: SEG1 rises, to: SEG1 falls, max: 1.5ms}
            - {from: SEG1 rises, to: SEG1 rises, max: 12ms}
          counts: [{of: SEG1 rises, min: 35, max: 36}]

  - name: D=0 hides blinking
    checks: "COMMAND TABLE: nothing blinks while the display is off"
    config: {panel: 8x1}
    steps:
      - [init, command: 0x0B, wait: 30ms, expect: {dots: []}]
      - measure: {steps: [wait: 420ms], counts: [{of: SEG changes, max: 0}]}

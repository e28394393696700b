# The causes that are tested, and the hints about text: each is given, and withheld just outside its
# condition. To send nibbles with a wait after each, a test writes them as the top halves of bytes.
format: 1
chip: hd44780
tests:
  - name: DB2 and DB5 swapped
    checks: "Hint: miswired is given if swapping two wires gives text"
    steps:
      - wait: 20ms
      - command: [0x1C, 0x28]  # 38H and 0CH
      - host: {bus: 8}
      - command: [0x01, 0x22]  # 01H and 06H
      - host: {bus: 8}
      - wait: 2ms
      - data: [0x48, 0x65, 0x6C, 0x6C, 0x6F, 0x04, 0x74, 0x4C, 0x65, 0x56, 0x65]  # Hello there
      - expect: {text: ["", ""], hints: [display-off, miswired]}

  - name: those wires swapped, with no text
    checks: "Hint: miswired needs readable text as well as a clean initialisation"
    steps:
      - wait: 20ms
      - command: [0x1C, 0x28]  # 38H and 0CH
      - host: {bus: 8}
      - command: [0x01, 0x22]  # 01H and 06H
      - host: {bus: 8}
      - wait: 2ms
      - data: [0xB1, 0x9A, 0xE7, 0x85, 0xC9]
      - expect: {text: ["", ""], no_hints: [miswired]}

  - name: katakana
    checks: "Hint: miswired is not given for codes that another wiring would make letters"
    steps:
      - init: {}
      - data: "ｱｲｳｴｵｶｷｸｹｺ"
      - expect: {text: ["ｱｲｳｴｵｶｷｸｹｺ", ""], no_hints: [miswired, stuck-line, wrong-encoding]}

  - name: 28H from a host with eight wires
    checks: "Hint: bus-width is given if the strobes are text as whole bytes"
    steps:
      - wait: 20ms
      - command: 0x28
      - host: {bus: 8}
      - command: [0x0C, 0x01, 0x06]
      - data: "Hello, world"
      - expect: {text: ["", ""], hints: [display-off, bus-width], violation: nibble-mismatch}

  - name: 28H, and no text
    checks: "Hint: bus-width needs readable text"
    steps:
      - wait: 20ms
      - command: 0x28
      - host: {bus: 8}
      - command: [0x0C, 0x01, 0x06]
      - data: [0xB1, 0x9A, 0xE7, 0x85, 0xC9]
      - expect: {text: ["", ""], no_hints: [bus-width], violation: nibble-mismatch}

  - name: nibbles to a chip on eight bits
    checks: "Hint: bus-width is given if the strobes are text in pairs"
    steps:
      - wait: 20ms
      - command: [0x3F, 0x8F, 0x0F, 0xCF, 0x0F, 0x1F, 0x0F, 0x6F]
      - data: [0x4F, 0x8F, 0x6F, 0x5F, 0x6F, 0xCF, 0x6F, 0xCF, 0x6F, 0xFF]
      - expect: {text: ["", ""], hints: [bus-width, text-into-cgram]}

  - name: five upper halves
    checks: "Hint: bus-width is given if DB0-3 rest and five writes look like halves of characters"
    steps:
      - wait: 20ms
      - command: [0x3F, 0x0F]
      - data: "Ooooo"
      - expect: {text: ["Ooooo", ""], hints: [bus-width]}

  - name: four upper halves
    checks: "Hint: bus-width needs five of them"
    steps:
      - wait: 20ms
      - command: [0x3F, 0x0F]
      - data: "Oooo"
      - expect: {text: ["Oooo", ""], no_hints: [bus-width]}

  - name: an extra nibble
    checks: "Hint: nibble-slip is given if the text is readable without it"
    steps:
      - init: {bus: 4}
      - nibble: 8
      - host: {bus: 8}
      - data: [0x4F, 0x8F, 0x6F, 0x5F, 0x6F, 0xCF, 0x6F, 0xCF, 0x6F, 0xFF]  # Hello
      - expect: {text: ["  Vﾆﾆ", ""], hints: [nibble-slip], violation: nibble-mismatch}

  - name: an extra nibble, and no text
    checks: "Hint: nibble-slip needs readable text"
    steps:
      - init: {bus: 4}
      - nibble: 8
      - host: {bus: 8}
      - data: [0xBF, 0x1F, 0xBF, 0x2F, 0xBF, 0x3F, 0xBF, 0x4F]
      - expect: {text: ["  +;", ""], no_hints: [nibble-slip], violation: nibble-mismatch}

  - name: a slip after much text
    checks: "Hint: the trials follow the traffic to the first slip"
    steps:
      - init: {bus: 4}
      - repeat: {times: 40, steps: [{command: 0x80}, {data: "Count 123 "}]}
      - nibble: 8
      - host: {bus: 8}
      - data: [0x4F, 0x8F, 0x6F, 0x5F, 0x6F, 0xCF, 0x6F, 0xCF, 0x6F, 0xFF]  # Hello
      - expect: {text: ["Count 123   Vﾆﾆ", ""], hints: [nibble-slip], violation: nibble-mismatch}

  - name: a restart with one nibble
    checks: "Hint: warm-start is given if the host begins again with 2"
    steps:
      - init: {bus: 4}
      - data: "Boot"
      - nibble: 2
      - nibble: 2
      - wait: 100us
      - host: {bus: 8}
      - command: [0x8F, 0x0F, 0xCF, 0x0F, 0x6F, 0x8F, 0x0F]  # the rest of 28H, 0CH, 06H and 80H
      - data: [0x4F, 0x2F, 0x6F, 0xFF, 0x6F, 0xFF, 0x7F, 0x4F]  # Boot
      - expect: {text: ["Boot", ""], hints: [warm-start], violation: nibble-mismatch}

  - name: a restart by instruction
    checks: "Hint: warm-start is not given for 3, 3, 3 and 2"
    steps:
      - init: {bus: 4}
      - data: "Boot"
      - init: {bus: 4}
      - data: "Boot"
      - expect: {text: ["Boot", ""], no_hints: [warm-start, nibble-slip]}

  - name: text with RW high
    checks: "Hint: write-with-rw-high is given if reads that no chip answered are text"
    steps:
      - init: {}
      - command: 0x80
      - capture: {sample_period: 1ns}
      - set: {RS: 1, RW: 1, DB: 0x48}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 50us
      - set: {RS: 1, RW: 1, DB: 0x69}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 50us
      - expect: {text: ["", ""], hints: [write-with-rw-high]}

  - name: reads that the chip answers
    checks: "Hint: write-with-rw-high is not given for what DDRAM holds"
    steps:
      - init: {}
      - command: 0x80
      - capture: {sample_period: 1ns}
      - set: {RS: 1, RW: 1, DB: 0x20}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 50us
      - set: {RS: 1, RW: 1, DB: 0x20}
      - wait: 1us
      - set: {E: 1}
      - wait: 1us
      - set: {E: 0}
      - wait: 50us
      - expect: {text: ["", ""], no_hints: [write-with-rw-high]}

  - name: thirteen characters with DB6 high
    checks: "Hint: stuck-line is given once text is unlikely to keep a line still"
    steps:
      - init: {bus: 4}
      - data: "lelloldwovlde"
      - expect: {text: ["lelloldwovlde", ""], hints: [stuck-line]}

  - name: a word with DB6 high
    checks: "Hint: stuck-line does not count repeated text"
    steps:
      - init: {bus: 4}
      - data: "MovementMovement"
      - expect: {text: ["MovementMovement", ""], no_hints: [stuck-line]}

  - name: numbers with DB7 low
    checks: "Hint: stuck-line does not count digits"
    steps:
      - init: {bus: 4}
      - data: "17 03 52 64 20 1"
      - expect: {text: ["17 03 52 64 20 1", ""], no_hints: [stuck-line]}

  - name: println
    checks: "Hint: undefined-glyph is given for CR and LF"
    steps:
      - init: {}
      - data: ["Hi", 0x0D, 0x0A]
      - expect: {text: ["Hi", ""], hints: [undefined-glyph]}

  - name: a glyph that is defined later
    checks: "Hint: undefined-glyph asks only whether the glyph is defined by the time of the look"
    steps:
      - init: {}
      - data: ["Hi", 0x0A]
      - command: 0x50
      - data: [1, 2, 3, 4, 5, 6, 7, 8]
      - expect: {text: ["Hi②", ""], no_hints: [undefined-glyph]}

  - name: a line end out of sight
    checks: "Hint: undefined-glyph needs the code to be on the panel"
    steps:
      - init: {}
      - data: ["Sixteen letters.", 0x0D, 0x0A]
      - expect: {text: ["Sixteen letters.", ""], no_hints: [undefined-glyph]}

  - name: UTF-8
    checks: "Hint: wrong-encoding is given for a sequence of UTF-8"
    config: {rom: A02}
    steps:
      - init: {}
      - data: ["Gr", 0xC3, 0xBC, "n"]
      - expect: {text: ["GrÃ¼n", ""], hints: [wrong-encoding]}

  - name: Latin-1
    checks: "Hint: wrong-encoding is given for a Latin-1 letter in a word, with ROM A00"
    steps:
      - init: {}
      - data: ["K", 0xF6, "ln"]
      - expect: {text: ["KΣln", ""], hints: [wrong-encoding]}

  - name: Latin-1 with ROM A02
    checks: "Hint: wrong-encoding is not given for a ROM that has the letter there"
    config: {rom: A02}
    steps:
      - init: {}
      - data: ["K", 0xF6, "ln"]
      - expect: {text: ["Köln", ""], no_hints: [wrong-encoding]}

  - name: the ROM's own signs
    checks: "Hint: wrong-encoding is not given for its degree sign, micro sign and letters"
    steps:
      - init: {bus: 4}
      - data: "21°C 5µs Grün"
      - expect: {text: ["21°C 5µs Grün", ""], no_hints: [wrong-encoding]}

  - name: katakana that decodes
    checks: "Hint: wrong-encoding is not given if as many words are not UTF-8"
    steps:
      - init: {bus: 4}
      - data: "ﾃｽ ﾃｽﾄ"
      - expect: {text: ["ﾃｽ ﾃｽﾄ", ""], no_hints: [wrong-encoding]}

  - name: rows of 20x4 on 16x4
    checks: "Hint: row-offsets is given if rows 3 and 4 begin at 14H and 54H"
    config: {panel: 16x4}
    steps:
      - init: {}
      - data: "one"
      - command: 0xC0
      - data: "two"
      - command: 0x94
      - data: "three"
      - command: 0xD4
      - data: "four"
      - expect: {text: ["one", "two", "    three", "    four"], hints: [row-offsets]}

  - name: a label before the third
    checks: "Hint: row-offsets is not given if the host also uses a true start"
    config: {panel: 16x4}
    steps:
      - init: {}
      - data: "one"
      - command: 0xC0
      - data: "two"
      - command: 0x94
      - data: "three"
      - command: 0xD4
      - data: "four"
      - command: 0x90
      - data: "3:"
      - expect: {text: ["one", "two", "3:  three", "    four"], no_hints: [row-offsets]}

  - name: rows of 16x4 on 20x4
    checks: "Hint: row-offsets is given if text at 10H runs over the end of row 1"
    config: {panel: 20x4}
    steps:
      - init: {}
      - data: "one"
      - command: 0xC0
      - data: "two"
      - command: 0x90
      - data: "three"
      - command: 0xD0
      - data: "four"
      - expect: {text: ["one             thre", "two             four", "e", ""], hints: [row-offsets]}

  - name: values at the right of 20x4
    checks: "Hint: row-offsets is not given if they fit their rows"
    config: {panel: 20x4}
    steps:
      - init: {}
      - data: "one"
      - command: 0xC0
      - data: "two"
      - command: 0x90
      - data: "100%"
      - command: 0xD0
      - data: "four"
      - expect: {text: ["one             100%", "two             four", "", ""], no_hints: [row-offsets]}

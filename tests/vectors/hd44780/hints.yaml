# Each hint, given and withheld.
format: 1
chip: hd44780
tests:
  - name: text after a glyph
    checks: "Hint: text-into-cgram is given for a printable character after 8 bytes of CGRAM"
    steps:
      - wait: 15ms
      - command: [0x38, 0x40]
      - data: &bell [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]
      - expect: {hints: []}
      - data: "H"
      - expect: {hints: [text-into-cgram]}

  - name: a printable eighth row
    checks: "Hint: text-into-cgram needs 8 bytes before the character"
    steps:
      - wait: 15ms
      - command: [0x38, 0x40]
      - data: [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, "H"]
      - expect: {hints: []}

  - name: glyph after glyph
    checks: "Hint: text-into-cgram is not given for more rows of dots"
    steps:
      - wait: 15ms
      - command: [0x38, 0x40]
      - repeat: {times: 8, steps: [{data: *bell}]}
      - expect: {hints: []}

  - name: text after a glyph and an address
    checks: "Hint: text-into-cgram is not given once either address has been set"
    steps:
      - wait: 15ms
      - command: [0x38, 0x40]
      - data: *bell
      - command: 0x48
      - data: "H"
      - command: 0x80
      - data: "Hello, world"
      - expect: {hints: []}

  - name: read after home or clear
    checks: "Hint: stale-read is given for a read after Home or Clear"
    steps:
      - wait: 15ms
      - command: [0x38, 0x85, 0x02]
      - read: 0x20
      - expect: {hints: [stale-read]}
      - command: 0x01
      - read: 0x20
      - expect: {hints: [stale-read]}

  - name: read after a cursor shift in CGRAM
    checks: "Hint: stale-read is given for a read after a cursor shift in CGRAM"
    steps:
      - wait: 15ms
      - command: [0x38, 0x40, 0x14]
      - read: 0x00
      - expect: {hints: [stale-read]}

  - name: read after the register is loaded
    checks: "Hint: stale-read is not given once an address set or a DDRAM cursor shift has followed"
    steps:
      - wait: 15ms
      - command: [0x38, 0x01, 0x80]
      - read: [0x20, 0x20]
      - command: [0x02, 0x14]
      - read: 0x20
      - expect: {hints: []}

  - name: display left off
    checks: "Hint: display-off is given when the screen is looked at, is blank, and the display is off"
    steps:
      - wait: 15ms
      - command: 0x38
      - data: "Hello"
      - expect: {hints: []}
      - expect: {text: ["", ""], hints: [display-off]}
      - command: 0x0C
      - expect: {text: ["Hello", ""], hints: []}

  - name: an empty screen
    checks: "Hint: no hint is given for a display that is on and holds no text"
    steps: [{init: {}}, {expect: {text: ["", ""], hints: []}}]

  - name: text past the right edge
    checks: "Hint: text-outside-window is given for a blank screen, and not once some text is in view"
    steps:
      - init: {}
      - command: 0x90
      - data: "Hello"
      - expect: {hints: []}
      - expect: {text: ["", ""], hints: [text-outside-window]}
      - command: 0x18
      - expect: {text: ["               H", ""], hints: []}

  - name: text shifted out of view
    checks: "Hint: text-outside-window is given when the display is on and DDRAM holds text"
    steps:
      - init: {}
      - command: 0x07
      - data: "Hello"
      - expect: {text: ["", ""], hints: [text-outside-window]}

  - name: data first, in a vector
    checks: "Hint: already-initialised is for captures; a vector is known to start at power-on"
    steps:
      - wait: 15ms
      - data: "Hello"
      - expect: {hints: []}

  - name: a write to CGRAM shifts nothing
    checks: "Hint: S shifts the display only on a write to DDRAM, so text beyond the panel was not meant to scroll"
    steps:
      - [init, {command: [0x07, 0x40]}, {data: [1]}, {command: [0x06, 0x80]}, {data: "0123456789ABCDEFGHIJ"}]
      - expect: {text: ["0123456789ABCDEF"], hints: [text-not-shown]}

  - name: a read that may have been in time
    checks: "Hint: a dropped read is only a hint if the capture's samples are too coarse to be sure"
    steps:
      - [init, {capture: {sample_period: 20us}}, {host: {pace: none}}, {command: 0x80}, {wait: 25us}]
      - [{set: {RS: 1, RW: 1, DB: z}}, {wait: 500ns}, {set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]
      - expect: {hints: [read-while-busy]}

# Which pins carry which dots. The screen is read from COM and SEG, through a panel that is wired as in figure 11.
format: 1
chip: w33d0160
tests:
  - name: all 160 dots
    checks: "Section 1.1.1: each of the addresses 0 to 159 has a dot of its own"
    steps:
      - wait: 2500ms
      - write:
          digits: &mixed [0x0B, 0x30, 0x55, 0x7A, 0x9F, 0xC4, 0xE9, 0x0E, 0x33, 0x58,
            0x7D, 0xA2, 0xC7, 0xEC, 0x11, 0x36, 0x5B, 0x80, 0xA5, 0xCA]
      - expect: {segments: *mixed, within: 100ms}
      - write:
          digits: &inverse [0xF4, 0xCF, 0xAA, 0x85, 0x60, 0x3B, 0x16, 0xF1, 0xCC, 0xA7,
            0x82, 0x5D, 0x38, 0x13, 0xEE, 0xC9, 0xA4, 0x7F, 0x5A, 0x35]
      - expect: {segments: *inverse, within: 100ms}
      - write: {digits: &only_1 "11111111111111111111"}
      - expect: {text: *only_1, within: 100ms}
      - write: {digits: &only_2 "22222222222222222222"}
      - expect: {text: *only_2, within: 100ms}
      - write: {digits: &only_4 "44444444444444444444"}
      - expect: {text: *only_4, within: 100ms}
      - write: {digits: &only_5 "55555555555555555555"}
      - expect: {text: *only_5, within: 100ms}

  - name: from the left
    checks: "Section 1.3: the first digit that is written is the leftmost"
    steps:
      - wait: 2500ms
      - write: {digits: "555-0123"}
      - expect: {text: "555-0123", within: 100ms}

  - name: pins of the first and last digits
    checks: "Figure 11: COM1 to COM4 select F, G, E, D on the even pin of a digit and A, B, C, H on the odd one"
    steps:
      - wait: 2500ms
      - [write: {digits: [0x01, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x01]}, wait: 100ms]  # A
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG39 rises, to: COM1 rises, within: 1ms}, {from: SEG1 rises, to: COM1 rises, within: 1ms}]
          counts: [{of: SEG40 changes, max: 0}, {of: SEG2 changes, max: 0}]
      - [write: {digits: [0x02, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x02]}, wait: 100ms]  # B
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG39 rises, to: COM2 rises, within: 1ms}, {from: SEG1 rises, to: COM2 rises, within: 1ms}]
          counts: [{of: SEG40 changes, max: 0}, {of: SEG2 changes, max: 0}]
      - [write: {digits: [0x04, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x04]}, wait: 100ms]  # C
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG39 rises, to: COM3 rises, within: 1ms}, {from: SEG1 rises, to: COM3 rises, within: 1ms}]
          counts: [{of: SEG40 changes, max: 0}, {of: SEG2 changes, max: 0}]
      - [write: {digits: [0x08, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x08]}, wait: 100ms]  # D
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG40 rises, to: COM4 rises, within: 1ms}, {from: SEG2 rises, to: COM4 rises, within: 1ms}]
          counts: [{of: SEG39 changes, max: 0}, {of: SEG1 changes, max: 0}]
      - [write: {digits: [0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x10]}, wait: 100ms]  # E
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG40 rises, to: COM3 rises, within: 1ms}, {from: SEG2 rises, to: COM3 rises, within: 1ms}]
          counts: [{of: SEG39 changes, max: 0}, {of: SEG1 changes, max: 0}]
      - [write: {digits: [0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x20]}, wait: 100ms]  # F
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG40 rises, to: COM1 rises, within: 1ms}, {from: SEG2 rises, to: COM1 rises, within: 1ms}]
          counts: [{of: SEG39 changes, max: 0}, {of: SEG1 changes, max: 0}]
      - [write: {digits: [0x40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x40]}, wait: 100ms]  # G
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG40 rises, to: COM2 rises, within: 1ms}, {from: SEG2 rises, to: COM2 rises, within: 1ms}]
          counts: [{of: SEG39 changes, max: 0}, {of: SEG1 changes, max: 0}]
      - [write: {digits: [0x80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80]}, wait: 100ms]  # H
      - measure:
          steps: [wait: 100ms]
          times: [{from: SEG39 rises, to: COM4 rises, within: 1ms}, {from: SEG1 rises, to: COM4 rises, within: 1ms}]
          counts: [{of: SEG40 changes, max: 0}, {of: SEG2 changes, max: 0}]

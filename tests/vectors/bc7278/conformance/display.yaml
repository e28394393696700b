# The display registers, the global write and the scan.
format: 1
chip: bc7278
tests:
  - name: dark display
    checks: "Display Registers: every display register is FFH after reset, so nothing is lit"
    steps:
      - expect: {text: "", segments: [0, 0, 0, 0]}

  - name: every bit of every digit
    checks: "Display Registers: in 00H to 03H, bit 0 is A, bit 7 is DP, and a 0 lights the segment"
    steps:
      - command: [0x00, 0xFE, 0x01, 0xFB, 0x02, 0xEF, 0x03, 0xBF]
      - expect: {segments: [0x01, 0x04, 0x10, 0x40]}
      - command: [0x00, 0xFD, 0x01, 0xF7, 0x02, 0xDF, 0x03, 0x7F]
      - expect: {segments: [0x02, 0x08, 0x20, 0x80]}
      - command: [0x00, 0xFB, 0x01, 0xEF, 0x02, 0xBF, 0x03, 0xFE]
      - expect: {segments: [0x04, 0x10, 0x40, 0x01]}
      - command: [0x00, 0xF7, 0x01, 0xDF, 0x02, 0x7F, 0x03, 0xFD]
      - expect: {segments: [0x08, 0x20, 0x80, 0x02]}
      - command: [0x00, 0xEF, 0x01, 0xBF, 0x02, 0xFE, 0x03, 0xFB]
      - expect: {segments: [0x10, 0x40, 0x01, 0x04]}
      - command: [0x00, 0xDF, 0x01, 0x7F, 0x02, 0xFD, 0x03, 0xF7]
      - expect: {segments: [0x20, 0x80, 0x02, 0x08]}
      - command: [0x00, 0xBF, 0x01, 0xFE, 0x02, 0xFB, 0x03, 0xEF]
      - expect: {segments: [0x40, 0x01, 0x04, 0x10]}
      - command: [0x00, 0x7F, 0x01, 0xFD, 0x02, 0xF7, 0x03, 0xDF]
      - expect: {segments: [0x80, 0x02, 0x08, 0x20]}

  - name: one register, one digit
    checks: "Registers: each of 00H to 03H belongs to one digit, and leaves the others alone"
    steps:
      - command: [0x02, 0x89]
      - expect: {text: "  H", segments: [0, 0, 0x76, 0]}
      - command: [0x00, 0xC7]
      - expect: {text: "L H", segments: [0x38, 0, 0x76, 0]}
      - command: [0x03, 0x8C]
      - expect: {segments: [0x38, 0, 0x76, 0x73]}
      - command: [0x01, 0xBF]
      - expect: {segments: [0x38, 0x40, 0x76, 0x73]}
      - command: [0x00, 0x00, 0x02, 0xFF]
      - expect: {segments: [0xFF, 0x40, 0, 0x73]}

  - name: global write
    checks: "Global Write Register: 1DH is copied to all four digits, so 00H lights everything and FFH clears it"
    steps:
      - command: [0x1D, 0x00]
      - expect: {text: "8.8.8.8.", segments: [0xFF, 0xFF, 0xFF, 0xFF]}
      - command: [0x1D, 0xA6]
      - expect: {segments: [0x59, 0x59, 0x59, 0x59]}
      - command: [0x01, 0xF9]
      - expect: {segments: [0x59, 0x06, 0x59, 0x59]}
      - command: [0x1D, 0xFF]
      - expect: {segments: [0, 0, 0, 0]}
      - command: [0x1D, 0x59]
      - expect: {segments: [0xA6, 0xA6, 0xA6, 0xA6]}

  - name: each bit of the global write
    checks: "Global Write Register: each bit of 1DH goes to the same bit of every display register"
    steps:
      - [command: [0x1D, 0xFE], expect: {segments: [0x01, 0x01, 0x01, 0x01]}]
      - [command: [0x1D, 0xFD], expect: {segments: [0x02, 0x02, 0x02, 0x02]}]
      - [command: [0x1D, 0xFB], expect: {segments: [0x04, 0x04, 0x04, 0x04]}]
      - [command: [0x1D, 0xF7], expect: {segments: [0x08, 0x08, 0x08, 0x08]}]
      - [command: [0x1D, 0xEF], expect: {segments: [0x10, 0x10, 0x10, 0x10]}]
      - [command: [0x1D, 0xDF], expect: {segments: [0x20, 0x20, 0x20, 0x20]}]
      - [command: [0x1D, 0xBF], expect: {segments: [0x40, 0x40, 0x40, 0x40]}]
      - [command: [0x1D, 0x7F], expect: {segments: [0x80, 0x80, 0x80, 0x80]}]

  - name: the scan period
    checks: "Electrical Characteristics: a scan typically takes 14 ms, which is held here to 5 %"
    steps:
      - [command: [0x1D, 0x00], wait: 30ms]
      - measure:
          steps: [wait: 150ms, press: S6, command: [0x1B, 0x01], wait: 150ms]
          times:
            - {from: DIG0 falls, to: DIG0 falls, min: 13.3ms, max: 14.7ms}
            - {from: DIG1 falls, to: DIG1 falls, min: 13.3ms, max: 14.7ms}
            - {from: DIG2 falls, to: DIG2 falls, min: 13.3ms, max: 14.7ms}
            - {from: DIG3 falls, to: DIG3 falls, min: 13.3ms, max: 14.7ms}

  - name: all 32 LEDs stay lit
    checks: "2. 7-segment Displays: the chip drives four common-cathode digits, and needs no refresh from the host"
    steps:
      - command: [0x1D, 0x00]
      - repeat: {times: 8, steps: [expect: {text: "8.8.8.8."}, wait: 500ms]}

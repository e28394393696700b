# The three frequency columns of the command table. Each instruction must still be busy just over a tick before its
# time is up, and ready at the time in the table. A status read samples 2 us after the strobe before it.
format: 1
chip: hd44780
tests:
  - name: 190 kHz
    checks: "Project-defined: at 190 kHz Clear and Home take 2.16 ms, and all else 53 us, and no less"
    config: {fosc: 190kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x01  # Clear Display
      - &takes_2160us
        repeat: {times: 1, steps: [{wait: 2150us}, {status: {busy: 1}}, {wait: 6us}, {status: {busy: 0}}]}
      - command: 0x02  # Return Home
      - *takes_2160us
      - command: 0x06  # Entry Mode Set
      - &takes_53us
        repeat: {times: 1, steps: [{wait: 45us}, {status: {busy: 1}}, {wait: 4us}, {status: {busy: 0}}]}
      - command: 0x0C  # Display ON/OFF Control
      - *takes_53us
      - command: 0x14  # Cursor Shift
      - *takes_53us
      - command: 0x18  # Display Shift
      - *takes_53us
      - command: 0x38  # Function Set
      - *takes_53us
      - command: 0x40  # Set CGRAM Address
      - *takes_53us
      - data: 0x1F
      - *takes_53us
      - command: 0x80  # Set DDRAM Address
      - *takes_53us
      - read: 0x20
      - *takes_53us
      - data: "A"
      - *takes_53us

  - name: 270 kHz
    checks: "Project-defined: at 270 kHz Clear and Home take 1.52 ms, and all else 38 us, and no less"
    config: {fosc: 270kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x01  # Clear Display
      - &takes_1520us
        repeat: {times: 1, steps: [{wait: 1512us}, {status: {busy: 1}}, {wait: 4us}, {status: {busy: 0}}]}
      - command: 0x02  # Return Home
      - *takes_1520us
      - command: 0x06  # Entry Mode Set
      - &takes_38us
        repeat: {times: 1, steps: [{wait: 31us}, {status: {busy: 1}}, {wait: 3us}, {status: {busy: 0}}]}
      - command: 0x0C  # Display ON/OFF Control
      - *takes_38us
      - command: 0x14  # Cursor Shift
      - *takes_38us
      - command: 0x18  # Display Shift
      - *takes_38us
      - command: 0x38  # Function Set
      - *takes_38us
      - command: 0x40  # Set CGRAM Address
      - *takes_38us
      - data: 0x1F
      - *takes_38us
      - command: 0x80  # Set DDRAM Address
      - *takes_38us
      - read: 0x20
      - *takes_38us
      - data: "A"
      - *takes_38us

  - name: 350 kHz
    checks: "Project-defined: at 350 kHz Clear and Home take 1.18 ms, and all else 29 us, and no less"
    config: {fosc: 350kHz}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x01  # Clear Display
      - &takes_1180us
        repeat: {times: 1, steps: [{wait: 1166us}, {status: {busy: 1}}, {wait: 10us}, {status: {busy: 0}}]}
      - command: 0x02  # Return Home
      - *takes_1180us
      - command: 0x06  # Entry Mode Set
      - &takes_29us
        repeat: {times: 1, steps: [{wait: 23us}, {status: {busy: 1}}, {wait: 2us}, {status: {busy: 0}}]}
      - command: 0x0C  # Display ON/OFF Control
      - *takes_29us
      - command: 0x14  # Cursor Shift
      - *takes_29us
      - command: 0x18  # Display Shift
      - *takes_29us
      - command: 0x38  # Function Set
      - *takes_29us
      - command: 0x40  # Set CGRAM Address
      - *takes_29us
      - data: 0x1F
      - *takes_29us
      - command: 0x80  # Set DDRAM Address
      - *takes_29us
      - read: 0x20
      - *takes_29us
      - data: "A"
      - *takes_29us

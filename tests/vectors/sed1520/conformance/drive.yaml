# The clock, FR and the commons. With the 2 kHz clock a line lasts 500 us. Each test first lets the scan settle, and
# leaves some microseconds for the delay of the outputs.
format: 1
chip: sed1520
config: {panel: 122x32, clock: aa}
tests:
  - name: the oscillator
    checks: "ELECTRICAL CHARACTERISTICS: the oscillator runs at 15 to 21 kHz, whatever the duty and the modes"
    config: {clock: oa}
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &in_range
        measure: {steps: [wait: 20ms], times: [{from: CL rises, to: CL rises, min: 47.619us, max: 66.667us}]}
      - [select: all, command: [0xA8, 0xAF], *in_range, command: 0xA5, *in_range]

  - name: FR follows CL, aa
    checks: "Read/Write timing for the 68-port MPU: the master changes FR within 2 us of an edge of CL"
    steps:
      - *bus_68
      - &fr_delay
        - [select: all, command: 0xAF]
        - &near_cl {measure: {steps: [wait: 50ms], times: [{from: FR changes, to: CL changes, within: 2us}]}}
        - [command: 0xA8, *near_cl]

  - name: FR follows CL, oa
    checks: "Read/Write timing for the 80-port MPU: the master changes FR within 2 us of an edge of CL"
    config: {clock: oa}
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *fr_delay

  - name: duty 1 in 32
    checks: "DISPLAY COMMANDS 10: after A9H a frame is 32 lines of one clock, and the slave's commons follow the master's in reverse"
    steps:
      - *bus_68
      - [select: all, command: [0xA8, 0xA9, 0xAF], wait: 33ms]
      - measure:
          steps: [wait: 33ms]
          times:
            - {from: FR changes, to: FR changes, min: 15.995ms, max: 16.005ms}
            - {from: FR changes, to: U1_COM0 rises, within: 5us}
            - {from: U1_COM0 rises, to: U1_COM1 rises, min: 495us, max: 505us}
            - {from: U1_COM1 rises, to: U1_COM2 rises, min: 495us, max: 505us}
            - {from: U1_COM2 rises, to: U1_COM3 rises, min: 495us, max: 505us}
            - {from: U1_COM3 rises, to: U1_COM4 rises, min: 495us, max: 505us}
            - {from: U1_COM4 rises, to: U1_COM5 rises, min: 495us, max: 505us}
            - {from: U1_COM5 rises, to: U1_COM6 rises, min: 495us, max: 505us}
            - {from: U1_COM6 rises, to: U1_COM7 rises, min: 495us, max: 505us}
            - {from: U1_COM7 rises, to: U1_COM8 rises, min: 495us, max: 505us}
            - {from: U1_COM8 rises, to: U1_COM9 rises, min: 495us, max: 505us}
            - {from: U1_COM9 rises, to: U1_COM10 rises, min: 495us, max: 505us}
            - {from: U1_COM10 rises, to: U1_COM11 rises, min: 495us, max: 505us}
            - {from: U1_COM11 rises, to: U1_COM12 rises, min: 495us, max: 505us}
            - {from: U1_COM12 rises, to: U1_COM13 rises, min: 495us, max: 505us}
            - {from: U1_COM13 rises, to: U1_COM14 rises, min: 495us, max: 505us}
            - {from: U1_COM14 rises, to: U1_COM15 rises, min: 495us, max: 505us}
            - {from: U1_COM15 rises, to: U2_COM15 rises, min: 495us, max: 505us}
            - {from: U2_COM15 rises, to: U2_COM14 rises, min: 495us, max: 505us}
            - {from: U2_COM14 rises, to: U2_COM13 rises, min: 495us, max: 505us}
            - {from: U2_COM13 rises, to: U2_COM12 rises, min: 495us, max: 505us}
            - {from: U2_COM12 rises, to: U2_COM11 rises, min: 495us, max: 505us}
            - {from: U2_COM11 rises, to: U2_COM10 rises, min: 495us, max: 505us}
            - {from: U2_COM10 rises, to: U2_COM9 rises, min: 495us, max: 505us}
            - {from: U2_COM9 rises, to: U2_COM8 rises, min: 495us, max: 505us}
            - {from: U2_COM8 rises, to: U2_COM7 rises, min: 495us, max: 505us}
            - {from: U2_COM7 rises, to: U2_COM6 rises, min: 495us, max: 505us}
            - {from: U2_COM6 rises, to: U2_COM5 rises, min: 495us, max: 505us}
            - {from: U2_COM5 rises, to: U2_COM4 rises, min: 495us, max: 505us}
            - {from: U2_COM4 rises, to: U2_COM3 rises, min: 495us, max: 505us}
            - {from: U2_COM3 rises, to: U2_COM2 rises, min: 495us, max: 505us}
            - {from: U2_COM2 rises, to: U2_COM1 rises, min: 495us, max: 505us}
            - {from: U2_COM1 rises, to: U2_COM0 rises, min: 495us, max: 505us}
            - {from: U2_COM0 rises, to: U1_COM0 rises, min: 495us, max: 505us}
            - {from: U1_COM0 rises, to: U1_COM0 falls, min: 495us, max: 505us}
            - {from: U1_COM15 rises, to: U1_COM15 falls, min: 495us, max: 505us}
            - {from: U2_COM15 rises, to: U2_COM15 falls, min: 495us, max: 505us}
            - {from: U2_COM0 rises, to: U2_COM0 falls, min: 495us, max: 505us}

  - name: duty 1 in 16
    checks: "DISPLAY COMMANDS 10: after A8H a frame is 16 lines of one clock, each with its own common"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - [command: [0xA8, 0xAF], wait: 33ms]
      - measure:
          steps: [wait: 17ms]
          times:
            - {from: FR changes, to: FR changes, min: 7.995ms, max: 8.005ms}
            - {from: FR changes, to: U1_COM0 rises, within: 5us}
            - {from: U1_COM15 falls, to: U1_COM0 rises, within: 5us}
            - {from: U1_COM0 rises, to: U1_COM0 falls, min: 495us, max: 505us}
            - {from: U1_COM1 rises, to: U1_COM1 falls, min: 495us, max: 505us}
            - {from: U1_COM2 rises, to: U1_COM2 falls, min: 495us, max: 505us}
            - {from: U1_COM3 rises, to: U1_COM3 falls, min: 495us, max: 505us}
            - {from: U1_COM4 rises, to: U1_COM4 falls, min: 495us, max: 505us}
            - {from: U1_COM5 rises, to: U1_COM5 falls, min: 495us, max: 505us}
            - {from: U1_COM6 rises, to: U1_COM6 falls, min: 495us, max: 505us}
            - {from: U1_COM7 rises, to: U1_COM7 falls, min: 495us, max: 505us}
            - {from: U1_COM8 rises, to: U1_COM8 falls, min: 495us, max: 505us}
            - {from: U1_COM9 rises, to: U1_COM9 falls, min: 495us, max: 505us}
            - {from: U1_COM10 rises, to: U1_COM10 falls, min: 495us, max: 505us}
            - {from: U1_COM11 rises, to: U1_COM11 falls, min: 495us, max: 505us}
            - {from: U1_COM12 rises, to: U1_COM12 falls, min: 495us, max: 505us}
            - {from: U1_COM13 rises, to: U1_COM13 falls, min: 495us, max: 505us}
            - {from: U1_COM14 rises, to: U1_COM14 falls, min: 495us, max: 505us}
            - {from: U1_COM15 rises, to: U1_COM15 falls, min: 495us, max: 505us}

  - name: both duties with an oscillator
    checks: "DISPLAY COMMANDS 10: COM0 follows the slave's last row at 1/32, and the master's COM15 at 1/16"
    config: {clock: oa}
    steps:
      - *bus_68
      - [select: all, command: 0xAF, wait: 40ms]
      - measure:
          steps: [wait: 40ms]
          times:
            - &once_a_frame {from: U1_COM0 rises, to: FR changes, within: 5us}
            - &only_then {from: FR changes, to: U1_COM0 rises, within: 5us}
            - {from: U1_COM15 falls, to: U2_COM15 rises, within: 5us}
            - {from: U2_COM0 falls, to: U1_COM0 rises, within: 5us}
      - [command: 0xA8, wait: 40ms]
      - measure:
          steps: [wait: 40ms]
          times: [*once_a_frame, *only_then, {from: U1_COM15 falls, to: U1_COM0 rises, within: 5us}]

  - name: static drive selects every common
    checks: "DISPLAY COMMANDS 9: in static drive the commons and segments stand still, and FR still alternates"
    steps:
      - *bus_68
      - [select: all, command: [0xAF, 0xA5], wait: 1ms]
      - measure:
          steps: [wait: 33ms]
          counts: [{of: U1_COM changes, max: 0}, {of: U2_COM changes, max: 0}, {of: U1_SEG changes, max: 0},
                   {of: U2_SEG changes, max: 0}, {of: FR changes, min: 2, max: 3}]

  - name: a start line waits for FR
    checks: "DISPLAY COMMANDS 2: the line counter takes the start line only at an edge of FR"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - [command: [0xA8, 0xAF, 0xB8, 0], data: 0xFF, command: [0xB9, 0], data: 0xFF]
      - [command: [0xBA, 0], data: 0, command: [0xBB, 0], data: 0, wait: 33ms]
      - measure:  # SEG0 is on throughout a frame from line 0, and off throughout one from line 16
          steps: [repeat: {times: 3, steps: [command: 0xD0, wait: 11.1ms, command: 0xC0, wait: 11.1ms]}]
          counts: [{of: U1_SEG0 changes, min: 5, max: 6}]
          times: [{from: U1_SEG0 changes, to: FR changes, within: 5us}]

  - name: the master drives FR and CL
    checks: "TERMINAL DESCRIPTION: with an oscillator the master drives FR and CL, and the other chips only listen"
    config: {panel: 202x32, clock: oa}
    steps:
      - *bus_68
      - [select: all, command: 0xAF, expect: {pins: {CL_OE: 0b001, FR_OE: 0b001}}]

  - name: CL is an input with an external clock
    checks: "TERMINAL DESCRIPTION: with an external clock no chip drives CL, and only the master drives FR"
    config: {panel: 202x32}
    steps:
      - *bus_68
      - [select: all, command: 0xAF, expect: {pins: {CL_OE: 0b000, FR_OE: 0b001}}]

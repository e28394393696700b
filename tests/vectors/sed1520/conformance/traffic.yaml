# The bus at its fastest and busiest.
format: 1
chip: sed1520
config: {panel: 202x32, clock: aa}
tests:
  - name: minimum timing, 68 bus
    checks: "Read/Write timing for the 68-port MPU: every command but Reset ends within the cycle of 1,000 ns"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &minimum_timing
        - [host: {timing: minimum}, select: all, command: 0xAF, draw: ../pictures/202x32.png]
        - [select: 3, command: [0xBB, 70], data: [0x55, 0xAA, 0x0F], command: [70, 0xE0]]
        - [read: [any, 0x55], data: 0xFF, command: 0xEE, read: [any, 0xFF, 0xAA, 0x0F]]
        - [command: 0xA1, status: {busy: 0, adc: 0}, command: 0xA0, status: {busy: 0, adc: 1}]
        - [command: 0xAE, status: {busy: 0, off: 1}, command: 0xAF, status: {busy: 0, off: 0}]
        - [data: 0, &ready {status: {busy: 0}}, read: any, *ready, command: 0xB8, *ready, command: 0, *ready]
        - [command: 0xC0, *ready, command: 0xA4, *ready, command: 0xA9, *ready, command: 0xE0, *ready, command: 0xEE, *ready]
        - expect: {picture: ../pictures/202x32.png}

  - name: minimum timing, 80 bus
    checks: "Read/Write timing for the 80-port MPU: every command but Reset ends within the cycle of 1,000 ns"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *minimum_timing

  - name: minimum timing, oa
    checks: "Read/Write timing for the 68-port MPU: every command but Reset ends within the cycle of 1,000 ns"
    config: {clock: oa}
    steps:
      - [*bus_68, *minimum_timing]

  - name: a busy bus
    checks: "DESCRIPTION: the drive shows what the RAM holds, undisturbed while the host writes and reads it"
    config: {panel: 61x16}
    steps:
      - *bus_68
      - [command: [0xA8, 0xAF, 0xB8, 0], &stripes {repeat: {times: 40, steps: [data: [0xFF, 0x00]]}}]
      - [command: [0xB9, 0], *stripes, host: {timing: minimum}, wait: 33ms]
      - measure:  # every line on show is the same, and the host rewrites bytes of it and of another page
          steps:
            - repeat:
                times: 800
                steps:
                  - [command: [0xB9, 8], data: [0xFF, 0x00], read: [any, 0xFF]]
                  - [command: [0xBB, 8], data: [0x00, 0xFF], wait: 1007ns]
          counts: [{of: U1_SEG changes, max: 0}, {of: U1_COM0 rises, min: 1, max: 2}]

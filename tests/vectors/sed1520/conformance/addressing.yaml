# The page and column registers, and the bytes of RAM. A test reads only what it has written.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: write and read back, 68 bus
    checks: "DISPLAY COMMANDS 6: a write stores its byte at the address, and moves on by one column"
    steps:
      - &bus_68 [reset: 68, wait: 1ms]
      - &write_and_read_back
        - [command: [0xB9, 4], data: [0x11, 0, 0, 0, 0, 0, 0, 0x22]]
        - [command: 5, data: [0x01, 0x80, 0xA5, 0xFF, 0x00, 0x5A]]
        - [command: 4, read: [any, 0x11, 0x01, 0x80, 0xA5, 0xFF, 0x00, 0x5A, 0x22]]

  - name: write and read back, 80 bus
    checks: "DISPLAY COMMANDS 6: a write stores its byte at the address, and moves on by one column"
    steps:
      - &bus_80 [reset: 80, wait: 1ms]
      - *write_and_read_back

  - name: four pages, 68 bus
    checks: "DISPLAY COMMANDS 3: B8H to BBH choose four separate pages, and leave the column alone"
    steps:
      - *bus_68
      - &four_pages
        - [command: [0xB8, 10], &four_zeros {data: [0, 0, 0, 0]}, command: [0xB9, 10], *four_zeros]
        - [command: [0xBA, 10], *four_zeros, command: [0xBB, 10], *four_zeros]
        - [command: [10, 0xB8], data: 0x11, command: 0xB9, data: 0x22, command: 0xBA, data: 0x33, command: 0xBB, data: 0x44]
        - [command: [0xB8, 10], read: [any, 0x11, 0, 0, 0]]
        - [command: [0xBA, 10], read: [any, 0, 0, 0x33, 0]]
        - [command: [0xB9, 10], read: [any, 0, 0x22, 0, 0]]
        - [command: [0xBB, 10], read: [any, 0, 0, 0, 0x44]]

  - name: four pages, 80 bus
    checks: "DISPLAY COMMANDS 3: B8H to BBH choose four separate pages, and leave the column alone"
    steps:
      - *bus_80
      - *four_pages

  - name: every column
    checks: "DISPLAY COMMANDS 4: each of 00H to 4FH chooses its column, and leaves the page and the modes alone"
    steps:
      - *bus_68
      - command: 0xBA
      - data: &ramp [
          100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119,
          120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139,
          140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159,
          160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179]
      - [command: 0, read: [any, 100], command: 37, read: [any, 137], command: 74, read: [any, 174]]
      - [command: 31, read: [any, 131], command: 68, read: [any, 168], command: 25, read: [any, 125]]
      - [command: 62, read: [any, 162], command: 19, read: [any, 119], command: 56, read: [any, 156]]
      - [command: 13, read: [any, 113], command: 50, read: [any, 150], command: 7, read: [any, 107]]
      - [command: 44, read: [any, 144], command: 1, read: [any, 101], command: 38, read: [any, 138]]
      - [command: 75, read: [any, 175], command: 32, read: [any, 132], command: 69, read: [any, 169]]
      - [command: 26, read: [any, 126], command: 63, read: [any, 163], command: 20, read: [any, 120]]
      - [command: 57, read: [any, 157], command: 14, read: [any, 114], command: 51, read: [any, 151]]
      - [command: 8, read: [any, 108], command: 45, read: [any, 145], command: 2, read: [any, 102]]
      - [command: 39, read: [any, 139], command: 76, read: [any, 176], command: 33, read: [any, 133]]
      - [command: 70, read: [any, 170], command: 27, read: [any, 127], command: 64, read: [any, 164]]
      - [command: 21, read: [any, 121], command: 58, read: [any, 158], command: 15, read: [any, 115]]
      - [command: 52, read: [any, 152], command: 9, read: [any, 109], command: 46, read: [any, 146]]
      - [command: 3, read: [any, 103], command: 40, read: [any, 140], command: 77, read: [any, 177]]
      - [command: 34, read: [any, 134], command: 71, read: [any, 171], command: 28, read: [any, 128]]
      - [command: 65, read: [any, 165], command: 22, read: [any, 122], command: 59, read: [any, 159]]
      - [command: 16, read: [any, 116], command: 53, read: [any, 153], command: 10, read: [any, 110]]
      - [command: 47, read: [any, 147], command: 4, read: [any, 104], command: 41, read: [any, 141]]
      - [command: 78, read: [any, 178], command: 35, read: [any, 135], command: 72, read: [any, 172]]
      - [command: 29, read: [any, 129], command: 66, read: [any, 166], command: 23, read: [any, 123]]
      - [command: 60, read: [any, 160], command: 17, read: [any, 117], command: 54, read: [any, 154]]
      - [command: 11, read: [any, 111], command: 48, read: [any, 148], command: 5, read: [any, 105]]
      - [command: 42, read: [any, 142], command: 79, read: [any, 179], command: 36, read: [any, 136]]
      - [command: 73, read: [any, 173], command: 30, read: [any, 130], command: 67, read: [any, 167]]
      - [command: 24, read: [any, 124], command: 61, read: [any, 161], command: 18, read: [any, 118]]
      - [command: 55, read: [any, 155], command: 12, read: [any, 112], command: 49, read: [any, 149]]
      - [command: 6, read: [any, 106], command: 43, read: [any, 143]]
      - status: {busy: 0, adc: 1, off: 1, reset: 0}

  - name: reads step through a page
    checks: "DISPLAY COMMANDS 7: each read moves on by one column, from 0 to 79"
    steps:
      - *bus_68
      - [data: *ramp, command: 0, read: [any, *ramp]]

  - name: no carry into the page, 68 bus
    checks: "DISPLAY COMMANDS 6: the page stays the same after a write or a read of column 79"
    steps:
      - *bus_68
      - &no_carry_into_the_page
        - [command: [0xB8, 0], data: 0x08, command: [0xBA, 0], data: 0x0A, command: [0xB9, 0], data: 0x09]
        - [command: 78, data: [0x78, 0x79], command: 0, read: [any, 0x09]]
        - [command: 78, read: [any, 0x78, 0x79], command: 0, read: [any, 0x09]]
        - [command: [0xBA, 0], read: [any, 0x0A]]

  - name: no carry into the page, 80 bus
    checks: "DISPLAY COMMANDS 6: the page stays the same after a write or a read of column 79"
    steps:
      - *bus_80
      - *no_carry_into_the_page

  - name: ADC does not move the host's view
    checks: "DISPLAY COMMANDS 8: the host addresses the same columns, in the same order, in reverse as forwards"
    steps:
      - *bus_68
      - [data: *ramp, command: [0xA1, 0], read: [any, *ramp]]
      - [command: 3, data: [0x12, 0x34], command: [0xA0, 2], read: [any, 102, 0x12, 0x34, 105]]

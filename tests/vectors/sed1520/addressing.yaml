# The page and column registers, and writes to RAM.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: write and read back, 68 bus
    checks: "Command table: Write and Read Display Data use the set address, then add one to the column"
    steps:
      - init
      - &write_and_read_back
        - command: [0xB9, 5]
        - data: [0x01, 0x80, 0xA5, 0xFF, 0x00, 0x5A]
        - command: 4
        - read: [any, 0, 0x01, 0x80, 0xA5, 0xFF, 0x00, 0x5A, 0]

  - name: write and read back, 80 bus
    checks: "Command table: Write and Read Display Data use the set address, then add one to the column"
    steps:
      - init: {bus: 80}
      - *write_and_read_back

  - name: four pages, 68 bus
    checks: "Command table: Page Address Set picks one of four pages and leaves the column alone"
    steps:
      - init
      - &four_pages
        - command: [0xB8, 10]
        - data: 0x11
        - command: 0xB9
        - data: 0x22
        - command: 0xBA
        - data: 0x33
        - command: 0xBB
        - data: 0x44
        - command: [0xB8, 10]
        - read: [any, 0x11, 0, 0, 0]
        - command: [0xB9, 10]
        - read: [any, 0, 0x22, 0, 0]
        - command: [0xBA, 10]
        - read: [any, 0, 0, 0x33, 0]
        - command: [0xBB, 10]
        - read: [any, 0, 0, 0, 0x44]

  - name: four pages, 80 bus
    checks: "Command table: Page Address Set picks one of four pages and leaves the column alone"
    steps:
      - init: {bus: 80}
      - *four_pages

  - name: every column bit
    checks: "Command table: Column Address Set takes 0 to 79, which includes columns that have no segment"
    steps:
      - init
      - data: &ramp [
          100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119,
          120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139,
          140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159,
          160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179]
      - command: 0
      - read: [any, *ramp]
      - [{command: 1}, {read: [any, 101]}]
      - [{command: 2}, {read: [any, 102]}]
      - [{command: 4}, {read: [any, 104]}]
      - [{command: 8}, {read: [any, 108]}]
      - [{command: 16}, {read: [any, 116]}]
      - [{command: 32}, {read: [any, 132]}]
      - [{command: 64}, {read: [any, 164]}]
      - [{command: 79}, {read: [any, 179]}]

  - name: the column stops at 80, 68 bus
    checks: "Datasheet: the column counts to 80 and stops, with no carry into the page"
    steps:
      - init
      - &the_column_stops_at_80
        - command: [0xB9, 78]
        - data: [0x78, 0x79]
        - data: [0xEE, 0xEE]
        - expect: {violation: column-out-of-range}
        - command: 78
        - read: [any, 0x78, 0x79]
        - command: 0
        - read: [any, 0, 0]
        - command: [0xBA, 0]
        - read: [any, 0, 0]

  - name: the column stops at 80, 80 bus
    checks: "Datasheet: the column counts to 80 and stops, with no carry into the page"
    steps:
      - init: {bus: 80}
      - *the_column_stops_at_80

  - name: reads past the end
    checks: "Project-defined: at column 80 reads load 0 and the column does not step"
    steps:
      - init
      - data: [0x11, 0x22]
      - command: 79
      - data: 0x79
      - command: 79
      - read: [any, 0x79]
      - repeat: {times: 60, steps: [{read: 0}]}
      - expect: {violation: column-out-of-range}

  - name: columns 80 to 127
    checks: "Project-defined: 50H-7FH set a column where writes are dropped, reads load 0 and nothing steps"
    steps:
      - init
      - command: 0x50
      - data: 0xEE
      - command: 0x65
      - data: 0xEE
      - command: 0x7F
      - data: [0xEE, 0xEE, 0xEE]
      - read: [0xEE, 0, 0]
      - expect: {violation: column-out-of-range}
      - command: 0
      - &empty_page [{read: any}, {repeat: {times: 80, steps: [{read: 0}]}}]
      - command: [0xB9, 0]
      - *empty_page

  - name: ADC does not move the host's view
    checks: "Command table: ADC Select changes only which segment shows a column"
    steps:
      - init
      - command: [0xA1, 3]
      - data: [0x12, 0x34]
      - command: [0xA0, 3]
      - read: [any, 0x12, 0x34]

# Columns of 80 and above.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: the column stops at 80, 68 bus
    checks: "Project-defined: once the column has counted to 80, writes are dropped, and reach no other column or page"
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
    checks: "Project-defined: once the column has counted to 80, writes are dropped, and reach no other column or page"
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

# What a reset returns to its power-on state, and what it leaves alone.
format: 1
chip: hx8218
tests:
  - name: registers
    checks: "Project-defined: RESET low clears the registers, with no clock"
    steps:
      - spi_write: {register: 0, value: 0x3F}
      - spi_write: {register: 1, value: 0x0F}
      - spi_write: {register: 2, value: 0x0F}
      - reset: 10us
      - spi_read: {register: 0, value: 0x00}
      - spi_read: {register: 1, value: 0x00}
      - spi_read: {register: 2, value: 0x00}

  - name: detected standard
    checks: "Project-defined: a reset returns the standard to NTSC"
    steps:
      - video: {standard: pal}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - reset: 10us
      - clocks: 4
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: settings in use
    checks: "Project-defined: a reset puts the default settings in use, without waiting for a field"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - video: {to_line: 5}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - reset: 10us
      - clocks: 4
      - wait: 1us
      - expect: {pins: {NPC: 1}}

  - name: DE+SYNC mode
    checks: "Project-defined: a reset returns to SYNC mode"
    steps:
      - video: {mode: de, to_line: 20}
      - reset: 10us
      - video: {picture: pictures/card.png}
      - expect: {picture: pictures/card.png}

  - name: no line starts
    checks: "Project-defined: the edge that is a reset starts no line, and leaves the syncs last seen high"
    steps:
      - clocks: 2
      - reset: 10us
      - set: {HSYNC: 0}
      - clocks: 5
      - wait: 1us
      - expect: {pins: {OEV: 0}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: a running sequence
    checks: "Project-defined: a reset leaves a running sequence and POL alone"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - clocks: 20
      - set: {HSYNC: 1}
      - reset: 10us
      - clocks: 16
      - wait: 1us
      - expect: {pins: {OEV: 1, CKV: 1, POL: 1}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {OEV: 0, CKV: 1, POL: 1}}

  - name: no STV
    checks: "Project-defined: after a reset no STV is due"
    steps:
      - video: {to_line: 19}
      - reset: 10us
      - video: {from_line: 19, to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 0}}

  - name: half a timing code
    checks: "Project-defined: after a reset no timing code is begun"
    config: {input: ccir656}
    steps:
      - clocks: 2
      - bytes: [0xFF, 0x00]
      - reset: 10us
      - bytes: [0x00, 0x00, 0x9D, 0x80]
      - clocks: 30
      - wait: 1us
      - expect: {pins: {OEV: 0}}
      - bytes: [0xFF, 0x00, 0x00, 0x9D, 0x80]
      - clocks: 30
      - wait: 1us
      - expect: {pins: {OEV: 1}}

  - name: a change of format
    checks: "Project-defined: a change of IF1 or IF2 is a reset, but only RESET clears the registers"
    steps:
      - spi_write: {register: 2, value: 0x0C}
      - video: {to_line: 5}
      - wait: 1us
      - expect: {pins: {NPC: 0}}
      - set: {IF1: 0}
      - clocks: 4
      - wait: 1us
      - expect: {pins: {NPC: 1}}
      - spi_read: {register: 2, value: 0x0C}

# The drive sequence clock by clock, and POL. `clocks: N` from a line start ends just after clock N - 1.
format: 1
chip: hx8218
tests:
  - name: parallel sequence
    checks: "Project-defined: each pulse starts and ends on the whole clock nearest to the sheet's typical time"
    steps:
      - video: {to_line: 18}
      - set: {HSYNC: 0}
      - [{clocks: 4}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 11}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 11}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 7}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 3}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]

  - name: serial sequence
    checks: "Project-defined: each pulse starts and ends on the whole clock nearest to the sheet's typical time"
    config: {input: serial-rgb}
    steps:
      - video: {to_line: 18}
      - set: {HSYNC: 0}
      - [{clocks: 12}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 35}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 35}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 23}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 11}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]

  - name: CCIR601 sequence
    checks: "Project-defined: each pulse starts and ends on the whole clock nearest to the sheet's typical time"
    config: {input: ccir601}
    steps:
      - video: {to_line: 18}
      - set: {HSYNC: 0}
      - [{clocks: 17}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 49}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 0, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 50}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 33}, {wait: 1us}, {expect: {pins: {OEV: 1, CKV: 1, OEH: 1}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 15}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 1, OEH: 0}}}]
      - [{clocks: 1}, {wait: 1us}, {expect: {pins: {OEV: 0, CKV: 0, OEH: 0}}}]

  - name: POL flips each line
    checks: "Project-defined: POL flips as CKV rises"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - clocks: 16
      - wait: 1us
      - expect: {pins: {CKV: 0, POL: 0}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {CKV: 1, POL: 1}}
      - set: {HSYNC: 1}
      - clocks: 391
      - video: {from_line: 5, to_line: 6}
      - wait: 1us
      - expect: {pins: {POL: 0}}
      - video: {from_line: 6, to_line: 7}
      - wait: 1us
      - expect: {pins: {POL: 1}}

  - name: POL in fields of 262 lines
    checks: "Project-defined: POL is 1 at the first STV, and each row has the opposite sign in the next field"
    steps:
      - video: {to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 1}}
      - video: {from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 0}}
      - video: {from_line: 21}
      - video: {to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 0}}
      - video: {from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 1}}
      - video: {from_line: 21}
      - video: {to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 1}}
      - video: {from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 0}}

  - name: POL in fields of 263 lines
    checks: "Project-defined: POL is 1 at the first STV, and each row has the opposite sign in the next field"
    steps:
      - video: {vertical: [5, 3, 15], to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 1}}
      - video: {vertical: [5, 3, 15], from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 0}}
      - video: {vertical: [5, 3, 15], from_line: 21}
      - video: {vertical: [5, 3, 15], to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 0}}
      - video: {vertical: [5, 3, 15], from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 1}}
      - video: {vertical: [5, 3, 15], from_line: 21}
      - video: {vertical: [5, 3, 15], to_line: 20}
      - wait: 1us
      - expect: {pins: {STV: 1, POL: 1}}
      - video: {vertical: [5, 3, 15], from_line: 20, to_line: 21}
      - wait: 1us
      - expect: {pins: {STV: 0, POL: 0}}

  - name: a line start during the sequence
    checks: "Project-defined: a broken sync cannot shorten a pulse or start another"
    steps:
      - clocks: 2
      - set: {HSYNC: 0}
      - clocks: 10
      - set: {HSYNC: 1}
      - clocks: 10
      - set: {HSYNC: 0}
      - clocks: 16
      - wait: 1us
      - expect: {pins: {OEV: 1, CKV: 1}}
      - clocks: 1
      - wait: 1us
      - expect: {pins: {OEV: 0, CKV: 1}}
      - clocks: 4
      - wait: 1us
      - expect: {pins: {OEV: 0, CKV: 0}}
      - clocks: 10
      - wait: 1us
      - expect: {pins: {OEV: 0, CKV: 0}}

  - name: no OEH above the picture
    checks: "Project-defined: OEH is left out until 2 lines before STV"
    steps:
      - measure: {steps: [video: {to_line: 17}], counts: [{of: OEH rises, max: 0}]}

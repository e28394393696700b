# Each hint, given and withheld.
format: 1
chip: w33d0160
tests:
  - name: 169th bit with shift
    checks: "Hint: overrun is given for the 169th bit and not for the 168th"
    config: {overrun: shift}
    steps:
      - write: {digits: "1"}
      - expect: {hints: []}
      - bits: "0"
      - expect: {hints: [overrun]}

  - name: 169th bit with wrap
    checks: "Hint: overrun is given for the 169th bit and not for the 168th"
    config: {overrun: wrap}
    steps:
      - write: {digits: "1"}
      - expect: {hints: []}
      - bits: "0"
      - expect: {hints: [overrun]}

  - name: 169th bit of the slave
    checks: "Hint: each chip of a cascade counts its own bits"
    config: {panel: 40}
    steps:
      - write: {chip: 2}
      - bits: "0"
      - expect: {hints: []}
      - bits: {chip: 2, bits: "0"}
      - expect: {hints: [overrun]}

  - name: no overrun after a read
    checks: "Hint: overrun is not given once the address has been reset"
    steps:
      - write: {digits: "1"}
      - read_bits: "1"
      - bits: "0"
      - expect: {hints: []}

  - name: no overrun after MS
    checks: "Hint: overrun is not given once the address has been reset"
    steps:
      - write: {digits: "1"}
      - [{set: {MS: 0}}, {wait: 1us}, {set: {MS: 1}}, {wait: 1us}]
      - bits: "0"
      - expect: {hints: []}

  - name: no overrun after RST
    checks: "Hint: overrun is not given once the address has been reset"
    steps:
      - write: {digits: "1"}
      - [{set: {RST: 0}}, {wait: 1us}, {set: {RST: 1}}, {wait: 1us}]
      - bits: "0"
      - expect: {hints: []}

  - name: screen after power-on
    checks: "Hint: reset-flash is given when the screen is looked at during the 2 s"
    steps:
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - expect: {hints: [reset-flash]}

  - name: pins after power-on
    checks: "Hint: reset-flash is not given for a look at the pins"
    steps:
      - wait: 1us
      - expect: {pins: {SEG: 0xFFFFFFFFFF}}
      - expect: {hints: []}

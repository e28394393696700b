# A master and a slave on a panel of 40 digits.
format: 1
chip: w33d0160
tests:
  - name: 40 digits
    checks: "Project-defined: the slave has digits 21-40 and its own write clock"
    config: {panel: 40}
    steps:
      - write: {digits: "01234567890123456789"}
      - write: {chip: 2, digits: "AbCdEFAbCdEFAbCdEFAb"}
      - wait: 2s
      - expect: {text: "01234567890123456789AbCdEFAbCdEFAbCdEFAb"}
      - write: {digits: "7"}
      - expect: {text: "7                   AbCdEFAbCdEFAbCdEFAb"}

  - name: no clock on the slave
    checks: "Project-defined: the slave never shows the clock"
    config: {panel: 40}
    steps:
      - set: {MS: 0}
      - write: {chip: 2, digits: "AbCdEFAbCdEFAbCdEFAb"}
      - wait: 2s
      - expect: {text: "   1  1   00 00 02  .AbCdEFAbCdEFAbCdEFAb"}

  - name: a control bit each
    checks: "Project-defined: each chip has its own bit 160"
    config: {panel: 40}
    steps:
      - wait: 2s
      - write: {digits: "1", blank: 1}
      - write: {chip: 2, digits: "2"}
      - expect: {text: "                    2"}
      - write: {digits: "1"}
      - write: {chip: 2, digits: "2", blank: 1}
      - expect: {text: "1"}

  - name: an address each
    checks: "Project-defined: each chip has its own write address, and RCLK and MS reset both"
    config: {panel: 40}
    steps:
      - wait: 2s
      - bits: "11"
      - bits: {chip: 2, bits: "0001"}
      - bits: "01"
      - bits: {chip: 2, bits: "1"}
      - expect: {segments: [0x0B, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x18]}
      - read_bits: "1"
      - bits: "0"
      - bits: {chip: 2, bits: "1"}
      - expect: {segments: [0x0A, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x19]}
      - [{set: {MS: 0}}, {wait: 1us}, {set: {MS: 1}}, {wait: 1us}]
      - bits: "1"
      - bits: {chip: 2, bits: "01"}
      - expect: {segments: [0x0B, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1A]}

  - name: RST resets both
    checks: "Project-defined: the slave shares RST"
    config: {panel: 40}
    steps:
      - write: {digits: "1"}
      - write: {chip: 2, digits: "2"}
      - [{set: {RST: 0}}, {wait: 1us}, {set: {RST: 1}}, {wait: 1us}]
      - expect: {text: "8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8."}
      - wait: 2s
      - expect: {text: ""}

  - name: mask options of the slave
    checks: "Project-defined: the slave wraps as the master does, and takes minimum timing"
    config: {panel: 40, overrun: wrap}
    steps:
      - wait: 2s
      - host: {timing: minimum}
      - write: {chip: 2, digits: "123"}
      - bits: {chip: 2, bits: "11100000"}
      - expect: {text: "                    723"}

# Writing the 168 bits: the address, what resets it, and bits past the last.
format: 1
chip: w33d0160
tests:
  - name: a part of the memory
    checks: "Datasheet: bits fill the addresses from 0, and the rest stay as they were"
    steps:
      - wait: 2s
      - bits: "1011"
      - expect: {segments: [0x0D]}
      - bits: "0001 01"
      - expect: {segments: [0x8D, 0x02]}

  - name: a read resets the address
    checks: "Datasheet: the first fall of WCLK after a read returns the write address to 0"
    steps:
      - wait: 2s
      - bits: "11111111 1111"
      - read_bits: "1"
      - bits: "0010"
      - expect: {segments: [0xF4, 0x0F]}

  - name: MS active high
    checks: "Datasheet: the write address returns to 0 when MS becomes active, and not when it becomes inactive"
    steps:
      - set: {MS: 1}
      - wait: 2s
      - bits: "1111"
      - set: {MS: 0}
      - bits: "0011"
      - set: {MS: 1}
      - bits: "01"
      - expect: {segments: [0xCE]}

  - name: MS active low
    checks: "Datasheet: the write address returns to 0 when MS becomes active, and not when it becomes inactive"
    config: {ms_active: low}
    steps:
      - set: {MS: 0}
      - wait: 2s
      - bits: "1111"
      - set: {MS: 1}
      - bits: "0011"
      - set: {MS: 0}
      - bits: "01"
      - expect: {segments: [0xCE]}

  - name: taken on the rise
    checks: "Datasheet: WDATA is taken as WCLK rises"
    steps:
      - wait: 2s
      - set: {WCLK: 0}
      - wait: 1us
      - set: {WDATA: 1}
      - expect: {segments: [0]}
      - set: {WCLK: 1}
      - wait: 50ns
      - set: {WDATA: 0}
      - expect: {segments: [0x01]}

  - name: WDATA changes with the rise
    checks: "Project-defined: a write takes WDATA as it was just before the rise"
    steps:
      - wait: 2s
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {WCLK: 1, WDATA: 0}
      - wait: 1us
      - expect: {violation: data-hold}
      - expect: {segments: [0x01]}

  - name: MS before WCLK
    checks: "Project-defined: of edges at one moment, MS acts before WCLK"
    steps:
      - set: {MS: 0}
      - wait: 2s
      - bits: "0000"
      - set: {WCLK: 0, WDATA: 1}
      - wait: 1us
      - set: {WCLK: 1, MS: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x05]}

  - name: WCLK before RCLK
    checks: "Project-defined: when both clocks fall at one moment, the last fall is of RCLK"
    steps:
      - wait: 2s
      - bits: "0000"
      - set: {WCLK: 0, RCLK: 0, WDATA: 1}
      - wait: 1us
      - expect: {violation: both-clocks-low}
      - set: {WCLK: 1, RCLK: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x12]}

  - name: WCLK low from power-on
    checks: "Project-defined: at power-on the last fall is taken to be of WCLK"
    steps:
      - set: {WCLK: 0, WDATA: 1}
      - wait: 2s
      - set: {WCLK: 1}
      - wait: 1us
      - bits: "01"
      - expect: {segments: [0x05]}

  - name: overrun shifts
    checks: "Datasheet: past 168 bits the last 168 are kept (1.1.1)"
    steps:
      - wait: 2s
      - write: {digits: [0x02, 0x81, 0x10], hide_clock: 1}
      - bits: "0"
      - expect: {text: ""}  # bit 161 has moved to 160
      - bits: "0"
      - expect: {segments: [0x40, 0x20, 0x04, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80]}
      - bits: "000000"
      - expect: {segments: [0x81, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x02]}
      - expect: {hints: [overrun]}

  - name: overrun enters at 167
    checks: "Datasheet: the last bit in is that of address 167"
    steps:
      - wait: 2s
      - write: {digits: "123"}
      - bits: "1000000"
      - expect: {segments: [0xB6, 0x9E]}
      - bits: "0"
      - expect: {text: ""}
      - bits: "0"
      - expect: {segments: [0xAD, 0x27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80]}

  - name: overrun wraps
    checks: "Datasheet: the 169th bit goes to the first dot (1.3)"
    config: {overrun: wrap}
    steps:
      - wait: 2s
      - write: {digits: "123"}
      - bits: "11100000"
      - expect: {text: "723"}
      - repeat: {times: 20, steps: [{bits: "00000010"}]}
      - bits: "01100110"
      - expect: {text: "4-------------------"}

  - name: a reset after an overrun
    checks: "Project-defined: an address reset ends the shifting"
    steps:
      - wait: 2s
      - write: {digits: "123"}
      - bits: "00000000"
      - read_bits: "1"
      - bits: "11100000"
      - expect: {text: "73"}

  - name: bit 160
    checks: "Datasheet: bit 160 blanks the normal dots and does not change them"
    steps:
      - wait: 2s
      - write: {digits: "12.5", blank: 1}
      - expect: {text: ""}
      - read_bits: "1"
      - repeat: {times: 20, steps: [{bits: "00000010"}]}
      - expect: {text: ""}
      - bits: "0"
      - expect: {text: "--------------------"}

  - name: reserved bits
    checks: "Datasheet: bits 162-167 do nothing"
    steps:
      - wait: 2s
      - repeat: {times: 20, steps: [{bits: "00000010"}]}
      - bits: "00111111"
      - expect: {text: "--------------------"}
      - set: {MS: 0}
      - expect: {text: "-- 1- 1---00-00-02- ."}

  - name: minimum timing
    checks: "Datasheet: writes and reads work with a period of 150 ns"
    steps:
      - wait: 2s
      - host: {timing: minimum}
      - write: {digits: "8.8.8."}
      - read: {month: 1, day: 1, second: 2}
      - write: {digits: "0123456789AbCdEF-1.2.3."}
      - read: {month: 1, day: 1, second: 2}
      - expect: {text: "0123456789AbCdEF-1.2.3."}

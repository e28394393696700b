# Writes two lines of text to an HD44780 over a 4-bit bus.
chip: hd44780
steps:
  - init: {bus: 4}
  - data: "Hello, world!"
  - command: 0xC0                       # move to the start of line 2
  - status: {busy: 0, address: 0x40}
  - data: "21.5°C"
  - expect: {text: ["Hello, world!", "21.5°C"]}

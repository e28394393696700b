# Text that moves one place to the right.
chip: hd44780
config: {panel: 8x1}
steps:
  - init: {lines: 1}
  - data: "Hello"
  - wait: 500ms
  - command: 0x1C
  - expect: {text: [" Hello"]}

# Writes to an HD44780 through an I2C backpack at address 3FH.
chip: hd44780
config: {backpack: pcf8574, address: 3FH}
steps:
  - init
  - data: "Hello over I2C"
  - status: {busy: 0, address: 14}
  - expect: {text: ["Hello over I2C", ""], backlight: on}

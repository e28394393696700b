# Draws a diamond on one SED1520, and reads part of it back.
chip: sed1520
config: {panel: 61x16}
steps:
  - init
  - command: [0xB8, 5]                  # page 0, column 5
  - data: [0x08, 0x1C, 0x3E, 0x7F, 0x3E, 0x1C, 0x08]
  - command: 5                          # back to column 5
  - read: [any, 0x08, 0x1C]             # the first read is a dummy

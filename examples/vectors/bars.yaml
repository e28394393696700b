# Sends an HX8218 one field of colour bars.
chip: hx8218
steps:
  - video: {picture: bars}
  - expect: {pixels: [[40, 0, 0xBFBF00]]}

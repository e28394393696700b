chip: hx8218
steps:
  - video: {picture: ramp, fields: 3, clock: 6MHz, horizontal: [1, 2, 3], short_line: {line: 1, clocks: 2}}
  - [clocks: 10, bytes: [1], reset: 10us, spi_read: {register: 2, value: 1}]
  - expect: {pixels: [[4, 0, 0xBFBF00]], tolerance: 1}

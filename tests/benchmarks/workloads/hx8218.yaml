chip: hx8218
tests:
  - name: busy
    steps:
      - video: {picture: ramp, fields: 3}
  - name: idle
    steps:
      - clocks: 200000

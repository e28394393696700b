chip: hx8218
tests:
  - name: busy
    steps:
      - video: {picture: ramp, fields: 2}
  - name: idle
    steps:
      - clocks: 200000

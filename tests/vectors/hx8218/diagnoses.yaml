# Each hint is given inside its condition, and not just outside it.
chip: hx8218
tests:
  - name: held in reset
    checks: "Hint: held-in-reset is given when there is no picture and RESET is low"
    steps: [set: {RESET: 0}, clocks: 100, expect: {pixels: [[0, 0, 0]], hints: [no-picture, held-in-reset]}]
  - name: no syncs
    checks: "Hint: sync-missing is given when there is no picture and the syncs have never changed"
    steps: [clocks: 100, expect: {pixels: [[0, 0, 0]], hints: [no-picture, sync-missing], no_hints: [held-in-reset]}]
  - name: half a field has both syncs
    checks: "Hint: sync-missing is not given once both syncs have changed"
    steps: [video: {to_line: 100}, expect: {pixels: [[0, 0, 0]], hints: [no-picture], no_hints: [sync-missing]}]
  - name: a border that fills the window exactly
    checks: "Hint: picture-outside-window is not given for a picture that just fits"
    steps: [video: {picture: border, fields: 2}, expect: {pixels: [[0, 0, 0xFFFFFF]], no_hints: [picture-outside-window]}]
  - name: a window that starts a clock later
    checks: "Hint: picture-outside-window is given for a picture that is one clock early"
    steps:
      - spi_write: {register: 0, value: 1}
      - video: {picture: border, fields: 2}
      - expect: {pixels: [[0, 0, 0xFFFFFF]], hints: [picture-outside-window]}

chip: hx8218
checks: Each hint is given inside its condition, and not just outside it
tests:
  - name: held in reset
    steps: [set: {RESET: 0}, clocks: 100, expect: {pixels: [[0, 0, 0]], hints: [no-picture, held-in-reset]}]
  - name: no syncs
    steps: [clocks: 100, expect: {pixels: [[0, 0, 0]], hints: [no-picture, sync-missing], no_hints: [held-in-reset]}]
  - name: half a field has both syncs
    steps: [video: {to_line: 100}, expect: {pixels: [[0, 0, 0]], hints: [no-picture], no_hints: [sync-missing]}]
  - name: a border that fills the window exactly
    steps: [video: {picture: border, fields: 2}, expect: {pixels: [[0, 0, 0xFFFFFF]], no_hints: [picture-outside-window]}]
  - name: a window that starts a clock later
    steps:
      - spi_write: {register: 0, value: 1}
      - video: {picture: border, fields: 2}
      - expect: {pixels: [[0, 0, 0xFFFFFF]], hints: [picture-outside-window]}

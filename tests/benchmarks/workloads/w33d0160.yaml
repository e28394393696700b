chip: w33d0160
tests:
  - name: busy
    steps:
      - repeat: {times: 100, steps: [write: {digits: "555-0123"}, read: {month: 1}]}
  - name: idle
    steps:
      - [write: {digits: "555-0123"}, read: {month: 1}, wait: 500ms]

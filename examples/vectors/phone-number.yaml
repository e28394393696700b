# Shows a telephone number on a W33D0160, and reads its clock.
chip: w33d0160
steps:
  - write: {digits: "555-0123"}
  - wait: 2s                            # every segment is lit until now
  - expect: {text: "555-0123"}
  - read: {month: 1, day: 1, second: 2}

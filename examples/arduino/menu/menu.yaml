chip: hd44780
steps:
  - analog: {A0: 5V}
  - wait: 500ms
  - expect: {text: ["Menu", "> Tea"]}
  - [analog: {A0: 329}, wait: 100ms, analog: {A0: 5V}, wait: 500ms]  # down
  - expect: {text: ["Menu", "> Coffee"]}
  - serial: "Drinks\n"
  - wait: 500ms
  - [analog: {A0: 3.6V}, wait: 100ms, analog: {A0: 5V}]  # select
  - expect: {text: ["Drinks", "> Coffee"]}

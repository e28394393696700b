chip: bc7278
steps:
  - wait: 100ms
  - expect: {text: "-"}
  - press: S12
  - wait: 100ms
  - expect: {text: "C"}

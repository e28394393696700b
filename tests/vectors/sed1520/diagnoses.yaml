chip: sed1520
checks: Each hint is given inside its condition, and not just outside it
tests:
  - name: column 60 has a segment, and column 61 has none
    steps:
      - [init, wait: 1ms, command: 60, data: 1, expect: {no_hints: [dots-not-shown], dots: &last ["............................................................#"]}]
      - [data: 2, expect: {hints: [dots-not-shown], dots: *last}]
  - name: a panel of 16 rows shows two pages
    config: {panel: 61x16}
    steps:
      - [init, wait: 1ms, command: [0xBA, 0], data: 1, expect: {hints: [dots-not-shown], dots: [""]}]
      - [command: 0xD0, expect: {no_hints: [dots-not-shown], dots: ["#"]}]

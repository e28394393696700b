chip: sed1520
tests:
  - name: column 60 has a segment, and column 61 has none
    checks: "Hint: dots-not-shown is given for a dot in column 61, and not for one in column 60"
    steps:
      - [init, wait: 1ms, command: 60, data: 1, expect: {no_hints: [dots-not-shown], dots: &last ["............................................................#"]}]
      - [data: 2, expect: {hints: [dots-not-shown], dots: *last}]

  - name: a panel of 16 rows shows two pages
    checks: "Hint: dots-not-shown is given for a dot in a page below the panel, until the start line shows it"
    config: {panel: 61x16}
    steps:
      - [init, wait: 1ms, command: [0xBA, 0], data: 1, expect: {hints: [dots-not-shown], dots: [""]}]
      - [command: 0xD0, expect: {no_hints: [dots-not-shown], dots: ["#"]}]

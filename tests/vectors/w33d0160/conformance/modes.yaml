# What MS and bit 161 choose, and how the clock shares the panel with the dots of the host.
format: 1
chip: w33d0160
tests:
  - name: MS 0, clock bit 0
    checks: "Table 1: the clock shows, and both writing and reading work"
    steps:
      - [set: {MS: 0}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "Ab 1E 1bCd00A00d04A .", within: 5s}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42 1  1   00 00 04  .", within: 100ms}

  - name: MS 0, clock bit 1
    checks: "Table 1: the dots of the host show, and both writing and reading work"
    steps:
      - [set: {MS: 0}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42", within: 100ms}

  - name: MS 1, clock bit 0
    checks: "Table 1: the dots of the host show, and both writing and reading work"
    steps:
      - [set: {MS: 1}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42", within: 100ms}

  - name: MS 1, clock bit 1
    checks: "Table 1: the dots of the host show, and both writing and reading work"
    steps:
      - [set: {MS: 1}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42", within: 100ms}

  - name: MS 0, clock bit 0, active low
    checks: "Table 1: with MS active low, the dots of the host show, and both writing and reading work"
    config: {ms_active: low}
    steps:
      - [set: {MS: 0}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42", within: 100ms}

  - name: MS 0, clock bit 1, active low
    checks: "Table 1: with MS active low, the dots of the host show, and both writing and reading work"
    config: {ms_active: low}
    steps:
      - [set: {MS: 0}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42", within: 100ms}

  - name: MS 1, clock bit 0, active low
    checks: "Table 1: with MS active low, the clock shows, and both writing and reading work"
    config: {ms_active: low}
    steps:
      - [set: {MS: 1}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 0}
      - expect: {text: "Ab 1E 1bCd00A00d04A .", within: 5s}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 0}
      - expect: {text: "42 1  1   00 00 04  .", within: 100ms}

  - name: MS 1, clock bit 1, active low
    checks: "Table 1: with MS active low, the dots of the host show, and both writing and reading work"
    config: {ms_active: low}
    steps:
      - [set: {MS: 1}, wait: 2500ms]
      - write: {digits: "AbCdEFAbCdEFAbCdEFAb", hide_clock: 1}
      - expect: {text: "AbCdEFAbCdEFAbCdEFAb", within: 100ms}
      - read: {month: 1, day: 1, hour: 0, minute: 0, leap: 0}
      - write: {digits: "42", hide_clock: 1}
      - expect: {text: "42", within: 100ms}

  - name: bit 161
    checks: "Section 1.1.1: bit 161 hides the clock for as long as it is 1, and the clock runs on"
    steps:
      - &clock [set: {MS: 0}, wait: 2500ms]
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - write: {hide_clock: 1}
      - expect: {text: "", within: 100ms}
      - wait: 2200ms
      - write: {hide_clock: 0}
      - expect: {text: "   1  1   00 00 06  .", within: 100ms}

  - name: the other nine digits
    checks: "Figure 8: digits 1, 2, 5, 8, 9, 10, 13, 16 and 19 keep the dots of normal mode"
    steps:
      - wait: 2500ms
      - write: {digits: "A.b.  C.  d.E.F.  H.  L.  P."}
      - set: {MS: 0}
      - expect: {text: "A.b. 1C. 1d.E.F.00H.00L.04P. .", within: 5s}

  - name: only the clock
    checks: "Section 1.4: with those nine digits cleared only the clock shows, and the dots under it are kept"
    steps:
      - wait: 2500ms
      - write: {digits: &under "  8.8. 8.8.   8.8. 8.8. 8.8. 8."}
      - set: {MS: 0}
      - expect: {text: "   1  1   00 00 04  .", within: 5s}
      - set: {MS: 1}
      - expect: {text: *under, within: 100ms}

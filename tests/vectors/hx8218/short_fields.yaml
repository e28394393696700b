# The field-too-short hint. The picture is on lines 18 to 257, and a field is whole once the next has started.
format: 1
chip: hx8218
tests:
  - name: fields of 200 lines
    checks: "Hint: field-too-short is given when each field ends 182 lines into the picture"
    steps:
      - repeat: {times: 4, steps: [video: {picture: bars, to_line: 200}]}
      - expect: {pixels: [[40, 181, 0xBFBF00]], hints: [field-too-short]}

  - name: two fields of 239 picture lines
    checks: "Hint: field-too-short is given when the last two whole fields are each a line shorter than the picture"
    steps:
      - video: {}
      - repeat: {times: 2, steps: [video: {to_line: 257}]}
      - video: {to_line: 5}
      - &given {expect: {pixels: [[40, 0, 0xBFBF00]], hints: [field-too-short]}}

  - name: two fields of 240 picture lines
    checks: "Hint: field-too-short is not given for fields that end with their last picture line"
    steps:
      - video: {}
      - repeat: {times: 2, steps: [video: {to_line: 258}]}
      - video: {to_line: 5}
      - &spared {expect: {pixels: [[40, 0, 0xBFBF00]], no_hints: [field-too-short]}}

  - name: one short field
    checks: "Hint: field-too-short is not given for one short field, with a second that has not yet ended"
    steps:
      - video: {}
      - repeat: {times: 2, steps: [video: {to_line: 200}]}
      - *spared

  - name: a full field after two short ones
    checks: "Hint: field-too-short looks only at the last two whole fields"
    steps:
      - repeat: {times: 2, steps: [video: {to_line: 200}]}
      - video: {fields: 2, to_line: 5}
      - *spared

  - name: two fields of 19 lines
    checks: "Hint: field-too-short is given for fields that end one line into the picture"
    steps:
      - video: {}
      - repeat: {times: 2, steps: [video: {to_line: 19}]}
      - video: {to_line: 5}
      - *given

  - name: two fields of no picture lines
    checks: "Hint: field-too-short is not given for fields that end above the picture"
    steps:
      - video: {}
      - repeat: {times: 2, steps: [video: {to_line: 18}]}
      - video: {to_line: 5}
      - *spared

# SET is accepted on the very tick that would end second 59. At the last second of a year every carry is
# due at once, so a test for each field crosses SET with all of them.
format: 1
chip: w33d0160
tests:
  - name: the month, on the first minute
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - [{wait: 58s}, {set: {MS: 0}}, {wait: 1s}, {tap: MODE}]
      - wait: 885029us  # to 1,146 samples before 60 s
      - tap: SET
      - read: {month: 2, day: 1, hour: 0, minute: 0, second: 0, leap: 0}

  - name: the month
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - &last_seconds_of_a_year
        - [{set: {MS: 0}}, {wait: 2100ms}]
        - set_time: {month: 12, day: 31, hour: 23, minute: 59, leap: 1}
        - wait: 58759904us  # to 59 s after the last press of SET, which came 240.096 ms before
      - [{tap: MODE}, {wait: 320ms}]
      - &set_as_it_ends
        - host: {timing: minimum}
        - wait: 600ms  # to 60 s after that press, so this one counts 60 s after it did
        - press: SET
        - wait: 34930us  # to just before that tick
        - read: {month: 12, day: 31, hour: 23, minute: 59, second: 59, leap: 1}
        - wait: 50us
      - read: {month: 1, day: 31, hour: 23, minute: 59, second: 0, leap: 1}

  - name: the day
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - [*last_seconds_of_a_year, {tap: [MODE, MODE]}, {wait: 240ms}, *set_as_it_ends]
      - read: {month: 12, day: 1, hour: 23, minute: 59, second: 0, leap: 1}

  - name: the hour
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - [*last_seconds_of_a_year, {tap: [MODE, MODE, MODE]}, {wait: 160ms}, *set_as_it_ends]
      - read: {month: 12, day: 31, hour: 0, minute: 59, second: 0, leap: 1}

  - name: the minute
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - [*last_seconds_of_a_year, {tap: [MODE, MODE, MODE, MODE]}, {wait: 80ms}, *set_as_it_ends]
      - read: {month: 12, day: 31, hour: 23, minute: 0, second: 0, leap: 1}

  - name: the leap count
    checks: "Project-defined: SET never carries into another field, and no second passes on its tick"
    steps:
      - [*last_seconds_of_a_year, {tap: [MODE, MODE, MODE, MODE, MODE]}, *set_as_it_ends]
      - read: {month: 12, day: 31, hour: 23, minute: 59, second: 0, leap: 2}

  - name: a tick after the carry
    checks: "Project-defined: a SET that counts one tick later finds the new year begun"
    steps:
      - [*last_seconds_of_a_year, {tap: MODE}, {wait: 920ms}, {wait: 30518ns}, {tap: SET}]
      - read: {month: 2, day: 1, hour: 0, minute: 0, second: 0, leap: 2}

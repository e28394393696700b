# NPC. The chip gets three fields in which to detect each standard.
# The picture tests of serial RGB and CCIR601 check NPC in those formats.
format: 1
chip: hx8218
tests:
  - name: parallel RGB
    checks: "Section 10.1: NPC stays high for NTSC and low for PAL, and follows a change either way"
    steps:
      - video: {fields: 3, half_lines: on}
      - expect: {pins: {NPC: 1}}
      - measure: {steps: [video: {fields: 2, half_lines: on}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3, standard: pal, half_lines: on}
      - expect: {pins: {NPC: 0}}
      - measure: {steps: [video: {fields: 2, standard: pal, half_lines: on}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3, half_lines: on}
      - expect: {pins: {NPC: 1}}

  - name: CCIR656
    checks: "Section 10.1: NPC is low for PAL and high for NTSC"
    config: {input: ccir656}
    steps:
      - video: {fields: 3, standard: pal}
      - expect: {pins: {NPC: 0}}
      - video: {fields: 3}
      - expect: {pins: {NPC: 1}}

  - name: whole lines
    checks: "Section 10.1: NPC is high for fields of 262 or 263 lines, and low for fields of 312 or 313"
    steps:
      - video: {fields: 3, standard: pal}
      - expect: {pins: {NPC: 0}}
      - measure: {steps: [video: {fields: 2, standard: pal}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3, vertical: [5, 3, 15]}
      - expect: {pins: {NPC: 1}}
      - measure: {steps: [video: {fields: 2, vertical: [5, 3, 15]}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3, standard: pal, vertical: [47, 3, 23]}
      - expect: {pins: {NPC: 0}}
      - measure: {steps: [video: {fields: 2, standard: pal, vertical: [47, 3, 23]}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3}
      - expect: {pins: {NPC: 1}}
      - measure: {steps: [video: {fields: 2}], counts: [{of: NPC changes, max: 0}]}

  - name: DE+SYNC mode
    checks: "Section 10.1: NPC also gives the standard in DE+SYNC mode"
    steps:
      - video: {fields: 3, mode: de, standard: pal}
      - expect: {pins: {NPC: 0}}
      - measure: {steps: [video: {fields: 2, mode: de, standard: pal}], counts: [{of: NPC changes, max: 0}]}
      - video: {fields: 3, mode: de}
      - expect: {pins: {NPC: 1}}
      - measure: {steps: [video: {fields: 2, mode: de}], counts: [{of: NPC changes, max: 0}]}

# BF and the address that is read back, tick by tick. A tick is 4 us, and 15 ms is tick 3750. A strobe takes 2 us;
# E falls, or a read is sampled, 1.5 us into it.
format: 1
chip: hd44780
config: {fosc: 250kHz}
tests:
  - name: ten ticks
    checks: "Project-defined: BF rises as the byte is accepted, and falls on the 10th tick after that"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - &watch_status
        repeat: {times: 1, steps: [{set: {RS: 0, RW: 1}}, {wait: 500ns}, {set: {E: 1}}, {wait: 500ns}]}
      - expect: {pins: {DB: 0x80}}  # before tick 3751
      - wait: 36.9us
      - expect: {pins: {DB: 0x80}}
      - wait: 200ns
      - expect: {pins: {DB: 0x05}}  # tick 3760

  - name: ten ticks from any slot phase
    checks: "Project-defined: the execution time does not depend on where the slot ticks fall"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - repeat:
          times: 5  # 11 ticks a turn
          steps:
            - data: "x"
            - wait: 36us
            - status: {busy: 1}
            - status: {busy: 0}
            - wait: 2us
      - status: {address: 5}

  - name: clear takes 410 ticks
    checks: "Project-defined: after Clear, BF falls on the 410th tick"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x01
      - *watch_status
      - &falls_on_tick_4160
        repeat:
          times: 1
          steps: [{wait: 1636.9us}, {expect: {pins: {DB7: 1}}}, {wait: 200ns}, {expect: {pins: {DB7: 0}}}]

  - name: home takes 410 ticks
    checks: "Project-defined: after Home, BF falls on the 410th tick"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x03
      - *watch_status
      - *falls_on_tick_4160

  - name: instruction 00H takes ten ticks
    checks: "Project-defined: instruction 00H takes 10 ticks"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x00
      - wait: 36us
      - status: {busy: 1}
      - status: {busy: 0}

  - name: data 01H is no clear
    checks: "Project-defined: a data write takes 10 ticks whatever the byte is"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - data: 0x01
      - wait: 36us
      - status: {busy: 1}
      - status: {busy: 0, address: 1}

  - name: a dropped byte does not prolong BF
    checks: "Project-defined: a byte completed while busy is dropped"
    steps:
      - wait: 15ms
      - host: {pace: none}
      - command: 0x85
      - wait: 18us
      - command: 0x01
      - expect: {violation: write-while-busy}
      - wait: 16us
      - status: {busy: 1}
      - status: {busy: 0, address: 5}

  - name: the address is old while busy
    checks: "Project-defined: the address read back is a copy of AC, taken on the tick where BF falls"
    steps:
      - wait: 15ms
      - command: 0x92
      - host: {pace: none}
      - command: 0x02
      - wait: 1.6ms
      - status: {busy: 1, address: 0x12}
      - wait: 40us
      - status: {busy: 0, address: 0x00}

  - name: the address lags BF on hd44780u
    checks: "Project-defined: after a data write, hd44780u shows the old address until 2 ticks after BF falls"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - host: {pace: none}
      - data: "x"
      - *watch_status
      - wait: 36.9us
      - expect: {pins: {DB: 0x80}}
      - wait: 200ns
      - expect: {pins: {DB: 0x00}}  # tick 3760
      - wait: 7.8us
      - expect: {pins: {DB: 0x00}}
      - wait: 200ns
      - expect: {pins: {DB: 0x01}}  # tick 3762

  - name: polling gives the old address on hd44780u
    checks: "Project-defined: a host that polls after a data write still finds the old address during tADD"
    config: {variant: hd44780u}
    steps:
      - wait: 15ms
      - host: {pace: poll}
      - data: "x"
      - status: {busy: 0, address: 0}
      - wait: 8us
      - status: {busy: 0, address: 1}

  - name: the late copy comes before an instruction on its tick
    checks: "Project-defined: on hd44780u AC is copied before any instruction takes effect on that tick"
    config: {variant: hd44780u}
    steps:
      - wait: 15012us
      - host: {pace: none}
      - data: "x"  # BF falls on tick 3763, and AC is copied on 3765
      - wait: 38us
      - command: 0x8A  # takes effect on tick 3765
      - wait: 6us
      - status: {busy: 1, address: 0x01}
      - wait: 40us
      - status: {busy: 0, address: 0x0A}

  - name: the late copy sees an instruction of the tick before
    checks: "Project-defined: after data on hd44780u, the address read back is AC as it is 2 ticks after BF falls"
    config: {variant: hd44780u}
    steps:
      - wait: 15016us
      - host: {pace: none}
      - data: "x"  # BF falls on tick 3764, and AC is copied on 3766
      - wait: 38us
      - command: 0x8A  # takes effect on tick 3765
      - wait: 6us
      - status: {busy: 1, address: 0x0A}

  - name: the data register loads as BF falls
    checks: "Project-defined: the data register is loaded on the tick where BF falls"
    steps:
      - wait: 15010us
      - data: "AB"
      - command: 0x80
      - host: {pace: none}
      - command: 0x81  # accepted after tick 3790
      - set: {RS: 1, RW: 1}
      - wait: 1us
      - set: {E: 1}
      - wait: 36.9us
      - expect: {pins: {DB: 0x41}}
      - wait: 200ns
      - expect: {pins: {DB: 0x42}}  # tick 3800

  - name: the address appears as the next instruction executes
    checks: "Project-defined: after data on hd44780u, status gives the new AC two ticks after BF falls"
    config: {fosc: 250kHz, variant: hd44780u}
    steps:
      - [{wait: 15ms}, {set: {DB: 0x38}}, &strobe [{set: {E: 1}}, {wait: 1us}, {set: {E: 0}}, {wait: 1us}]]
      - [{set: {RS: 1, DB: 0x70}}, {wait: 210us}, *strobe]          # data; BF falls on tick 3,813
      - [{set: {RS: 0, DB: 0x80}}, {wait: 39us}, *strobe]           # DDRAM 00H, on slot tick 3,815
      - [{set: {RW: 1, DB: z}}, {wait: 10us}, {set: {E: 1}}, {wait: 1us}]
      - expect: {pins: {DB: 0x81}}

  - name: the address lags a data read on hd44780u
    checks: "Project-defined: a host that polls after a data read still finds the old address during tADD"
    config: {variant: hd44780u}
    steps:
      - [wait: 15ms, command: 0x85, host: {pace: none}]
      - [read: 0x20, wait_ready: 50us, status: {busy: 0, address: 5}]
      - [wait: 8us, status: {busy: 0, address: 6}]

  - name: the address does not lag an instruction on hd44780u
    checks: "Project-defined: after an instruction, the address changes on the very tick on which BF falls"
    config: {variant: hd44780u}
    steps:
      - [wait: 15ms, host: {pace: none}, command: 0x85, *watch_status]
      - [wait: 36.9us, expect: {pins: {DB: 0x80}}]
      - [wait: 200ns, expect: {pins: {DB: 0x05}}]  # tick 3760

"""Other W33D0160s: some that keep to the datasheet, and some that depart from it."""

from cores import distort, edit

RIGHT = {
    "later drive pins": [
        (distort, "w33d0160", port, "AGO2") for port in ("com", "seg", "pol", "wfg")
    ],
    "another phase of the scan and of WFG": [
        (edit, "w33d0160", "prescaler <= 15'd0", "prescaler <= 15'h5028"),
    ],
    "the selected field flashes in the other phase": [(edit, "w33d0160", "{5{wfg}}", "{5{!wfg}}")],
    "quicker reset": [(edit, "w33d0160", "since_reset <= 17'd0", "since_reset <= 17'd2000")],
    "RDATA starts high, and the time is not latched": [
        (edit, "w33d0160_serial", "<= 16'd0", "<= 16'd1"),
        (edit, "w33d0160_serial", "{1'b0, unread}", "time_bits >> read_address"),
    ],
}

WRONG = {
    "Pin 12/24: one in the afternoon shows as 13 with 12 hours": [
        (edit, "w33d0160", "h12_last ?", "h12_last && hour_24 != 6'h13 ?"),
    ],
    "Pin WFG: it stops while RST is low": [
        (edit, "w33d0160", "= prescaler[14]", "= prescaler[14] && !cleared"),
    ],
    "Section 1.1.1: bit 160 also blanks the leap dot": [
        (edit, "w33d0160", "leap == 2'd0", "leap == 2'd0 && !memory[160]"),
    ],
    "Section 1.2.3: a fall of MS keeps the read address": [
        (edit, "w33d0160", "normal_last && !normal_now", "1'b0"),
    ],
    "Section 1.2.3: the read-out starts again after 49 clocks": [
        (edit, "w33d0160_serial", "LAST_TIME_BIT = 47", "LAST_TIME_BIT = 48"),
    ],
    "Section 1.3: a rise of MS keeps the write address after all 168 bits": [
        (edit, "w33d0160_serial", "= normal_begins ||", "= (normal_begins && !full) ||"),
    ],
    "Section 1.4: February has 29 days every second year": [
        (edit, "w33d0160_calendar", "leap == 2'd0 ?", "!leap[0] ?"),
    ],
    "Section 1.4.1: adjusting ends after 14 s": [
        (edit, "w33d0160_setting", "15 * 32768", "14 * 32768"),
    ],
    "Section 1.4.1: SET on the leap count keeps the seconds": [
        (edit, "w33d0160_calendar", "adjust || second_ends", "adjust ? !field[4] : second_ends"),
    ],
    "Section 2.2: RST keeps the Clock bit": [
        (edit, "w33d0160_memory", "<= 168'd0", "<= {6'd0, bits[161], 161'd0}"),
        (edit, "w33d0160_memory", "[167:0] bits", "[167:0] bits = 168'd0"),
    ],
    "Table 2: the day shows a leading zero": [(edit, "w33d0160_face", "n >= 2", "n >= 1")],
    "AC characteristics: a held SET starts to repeat after 1.75 s": [
        (edit, "w33d0160_setting", "&timer[15:12]", "timer[15:12] == 4'd13"),
    ],
    "AC characteristics: a key's release is debounced for 20 ms": [
        (edit, "w33d0160_debounce", "== TICKS", "== (pressed ? 11'd655 : TICKS)"),
    ],
    "AC characteristics: the 64 Hz option scans at 32 Hz": [
        (edit, "w33d0160_scan", "RATE_64_HZ = 2", "RATE_64_HZ = 3"),
    ],
}

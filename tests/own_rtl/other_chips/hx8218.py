"""Other HX8218s: some that keep to the module's sheet, and some that depart from it."""

from cores import distort, edit

RIGHT = {
    "later pixels": [(distort, "hx8218", port, "AGO2") for port in ("sth", "pe", "pixel")],
    # The sheet gives the times from HSYNC only as typical values, and the widths stay as they are.
    "registered drive pins": [
        (distort, "hx8218", port, "AGO1")
        for port in ("sth", "pe", "pixel", "oeh", "stv", "ckv", "oev", "up", "pol")
    ],
    "POL starts with the other sign": [(distort, "hx8218", "pol", "!NOW")],
    "PAL is detected from 300 lines": [
        (edit, "hx8218_sync", "MOST_NTSC_LINES = 287", "MOST_NTSC_LINES = 299"),
    ],
    "the scaler keeps other pixels and lines": [
        (edit, "hx8218_pixels", "!ninth[0] && !ninth[3]", "ninth[0]"),
        (edit, "hx8218_window", "sixth == 3'd4", "sixth == 3'd3"),
    ],
    "R0 and R1 do not move the picture": [(edit, "hx8218", "{h_offset, v_offset,", "{10'd0,")],
}

WRONG = {
    "Section 7.1: OEV rises at 1,250 ns in parallel RGB": [
        (edit, "hx8218_drive", "8'd17 : parallel ? 8'd4", "8'd17 : parallel ? 8'd8"),
    ],
    "Section 7.1: CKV lasts 4,370 ns in the CCIR formats": [
        (edit, "hx8218_drive", "8'd168", "8'd185"),
    ],
    "Section 7.1: STV is set up for half its time in serial RGB": [
        (
            edit,
            "hx8218_drive",
            "stv_changes = ccir",
            "stv_changes = !ccir && !parallel ? 8'd30 : ccir",
        ),
    ],
    "Section 7.1: OEH resumes one line before STV": [(edit, "hx8218_window", "top - 6'd1", "top")],
    "Section 7.1: serial RGB's pixels are set up for only 26 ns": [
        (edit, "hx8218_pixels", "|| serial_due ||", "|| serial_done ||"),
        (edit, "hx8218_pixels", "serial_due && serial_first", "serial_done && first_pixel"),
    ],
    "Section 7.1: green has the wrong weight of Cr for CCIR601 and CCIR656": [
        (edit, "hx8218_colour", "12'd13 * cr", "12'd12 * cr"),
        (edit, "hx8218_colour", "19'd308", "19'd292"),
    ],
    "Section 7.2: the horizontal back porch is 39 clocks": [
        (edit, "hx8218_window", "9'd68", "9'd69"),
    ],
    "Section 7.2: PAL's back porch is 22 lines": [(edit, "hx8218_window", "6'd26", "6'd25")],
    "Section 7.2: a VSYNC of 5 lines starts the field twice": [
        (edit, "hx8218_sync", "vsync != vsync_last", "(vsync != vsync_last || line == 9'd3)"),
    ],
    "Section 10.1: G0 and G1 change places": [
        (edit, "hx8218", "{r, g, b}", "{r, g[7:2], g[0], g[1], b}"),
    ],
    "Section 10.1: NPC does not return from PAL to NTSC": [
        (edit, "hx8218_sync", " && line >= MOST_NTSC_LINES", ""),
    ],
    "Section 10.1: UD does nothing in CCIR656": [
        (edit, "hx8218", ".ud(ud_1)", ".ud(ud_1 && format_1 != 2'b11)"),
    ],
    "Section 10.1: LRC does nothing in DE+SYNC mode": [
        (edit, "hx8218", "!lrc_1", "!lrc_1 && !de_mode_1"),
    ],
    "Section 10.1, note 4: serial RGB has no DE+SYNC mode": [
        (edit, "hx8218_sync", "enb && !format[1]", "enb && format == 2'b01"),
    ],
}

"""Other HD44780s: some that keep to the datasheets, and some that depart from them."""

from cores import add_logic, distort, edit

RIGHT = {
    "registered drive pins": [
        (distort, "hd44780", port, "AGO1") for port in ("com", "seg", "m", "cl1", "cl2", "d")
    ],
    "quicker Clear Display and Return Home": [
        (edit, "hd44780_busy", "slow ? TICKS_SLOW", "slow ? 12'd400"),
    ],
    "another phase of the scan": [(edit, "hd44780_timing", "<= 4'd7;", "<= 4'd6;")],
    "quicker instructions and reset": [
        (edit, "hd44780_busy", "TICKS_FAST = 10", "TICKS_FAST = 9"),
        (edit, "hd44780_busy", "TICKS_POWER_ON = 2700", "TICKS_POWER_ON = 2400"),
    ],
    "another phase of the blink": [
        (edit, "hd44780_timing", "blink_count <= 15'd0", "blink_count <= 15'd7000"),
        (edit, "hd44780", "&& blink_lit", "&& !blink_lit"),
    ],
    "CGRAM powers on with a pattern": [
        (edit, "hd44780_ram", "fill_cgram ? 8'h00", "fill_cgram ? write_address ^ 8'h35"),
    ],
    "a write reloads the data register": [
        (edit, "hd44780_exec", "reload <= ir_read", "reload <= 1'b1"),
    ],
    "a write while busy counts as a nibble": [(edit, "hd44780_bus", " && (is_read || ready)", "")],
}

# Numbered tables and the instructions' own sections are in Hitachi's HD44780U datasheet.
WRONG = {
    "Table 6: Return Home as 03H keeps the shift": [
        (
            edit,
            "hd44780_exec",
            "8'b0000_001?:",
            "8'b0000_0011: {cgram, ac} <= 8'd0;\n8'b0000_0010:",
        ),
    ],
    "Table 6: Clear Display and Return Home take 1.6 ms": [
        (edit, "hd44780_busy", "TICKS_SLOW = 410", "TICKS_SLOW = 432"),
    ],
    "Clear Display: it zeroes S": [
        (edit, "hd44780_exec", "increment} <= 2'b11", "increment, entry_shift} <= 3'b110"),
    ],
    "Entry Mode Set: a write to CGRAM shifts the display": [
        (edit, "hd44780_exec", "!ir_read && !cgram", "!ir_read"),
    ],
    "Read Data: a cursor shift does not load the data register": [
        (edit, "hd44780_exec", "{!cgram, ac_stepped}", "{1'b0, ac_stepped}"),
    ],
    "DDRAM: with one line, AC steps down from 00H to 27H": [
        (edit, "hd44780_address", "6'h27} : 7'h4F;\n      end", "6'h27} : 7'h27;\n      end"),
    ],
    "Display On/Off Control: the 5x10 cursor is on row 10": [
        (edit, "hd44780_glyph", "tall ? 4'd10", "tall ? 4'd9"),
    ],
    "Display On/Off Control: the blink is a tenth too quick": [
        (edit, "hd44780_timing", "= 20480", "= 18432"),
    ],
    "Table 4: one dot of character D3H is wrong": [
        (edit, rom, "memory[{code, row}]", "memory[{code, row}] ^ {4'd0, {code, row} == 12'hD34}")
        for rom in ("hd44780_rom_a00", "hd44780_rom_splc")
    ],
    "Table 5: bit 0 of the code matters to a 5x10 glyph of CGRAM": [
        (edit, "hd44780_glyph", "tall ? row[3] :", "tall ? row[3] ^ ram_byte[0] :"),
    ],
    "Reset Function: S is 1 at power-on": [
        (edit, "hd44780_exec", "t_add} <= 5'd0", "t_add} <= 5'b01000"),
    ],
    "MPU interface: a 4-bit status read while busy repeats its high nibble": [
        (edit, "hd44780_bus", "(is_read || ready)", "ready"),
    ],
    "Read mode: the data comes over 120 ns after E rises": [
        (add_logic, "hd44780_bus", "reg [3:0] e_ago = 4'd0;"),
        (
            edit,
            "hd44780_bus",
            "wire driving =",
            "always @(posedge clk) e_ago <= {e_ago[2:0], e_now};\nwire driving = e_ago[3] &&",
        ),
    ],
    "Interface mode with LCD driver: M changes 1.85 us late": [
        (edit, "hd44780", ".m(m)", ".m(early_m)"),
        (
            add_logic,
            "hd44780",
            "wire early_m;\nreg late_m = 1'b0;\nassign m = late_m;\n"
            "always @(posedge clk) if (ce_half) late_m <= early_m;",
        ),
    ],
}

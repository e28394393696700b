"""Other BC7278s: some that keep to the datasheet, and some that depart from it."""

from cores import add_logic, distort, edit

RIGHT = {
    "later outputs": [
        (distort, "bc7278", port, "AGO2") for port in ("dig", "seg_o", "seg_oe", "key", "miso")
    ],
    "KEY is low at power-on": [(distort, "bc7278", "key", "!NOW")],
    "another phase of the blink and of the key scan": [
        (edit, "bc7278_registers", "{8{blink_dark}}", "{8{!blink_dark}}"),
        (edit, "bc7278_scan", "&& odd_scan", "&& !odd_scan"),
    ],
    "the scan runs from digit 3 down": [
        (edit, "bc7278_scan", "4'd1 << digit", "4'd8 >> digit"),
        (add_logic, "bc7278_registers", "wire [1:0] shown = ~digit;"),
        (edit, "bc7278_registers", "segment_blink[8*digit", "segment_blink[8*shown"),
        (edit, "bc7278_registers", "digit_blink[digit]", "digit_blink[shown]"),
        (edit, "bc7278_registers", "display[8*digit", "display[8*shown"),
    ],
    "the interface resets a tick sooner": [
        (edit, "bc7278_spi", "SILENT_TICKS = 111", "SILENT_TICKS = 110"),
    ],
    "a digit or segment out of range wraps": [
        (edit, "bc7278_registers", "data[7:4]", "data[5:4]"),
        (edit, "bc7278_registers", "data[6:3]", "data[4:3]"),
    ],
}

WRONG = {
    "Registers: the point of digit 2 blinks at power-on": [
        (edit, "bc7278_registers", "<= 32'd0", "<= 32'h0080_0000"),
    ],
    "Blink Control Registers: a segment that is turned off stops blinking": [
        (
            edit,
            "bc7278_registers",
            "if (digits[n])",
            "if (digits[n]) segment_blink[8*n+:8] <= segment_blink[8*n+:8] & ~(value & bits);\n"
            "if (digits[n])",
        ),
    ],
    "Blink Frequency Control Register: bit 7 is lost": [
        (edit, "bc7278_registers", "blink_rate <= data", "blink_rate <= data & 8'h7F"),
    ],
    "Hexadecimal Decoder Register: b looks like 6": [(edit, "dispsim_hex_glyph", "_7C_", "_7D_")],
    "Hexadecimal Decoder Register: it turns off the point of digit 3": [
        (edit, "bc7278_registers", "8'h7F,", "data[7:4] == 4'd3, 7'h7F,"),
    ],
    "Segment Control Registers: segment 1FH is out of reach": [
        (edit, "bc7278_registers", "8'd1 << data[2:0]", "{7'd0, ~&data[4:0]} << data[2:0]"),
    ],
    "Global Write Register: it clears the character blink": [
        (
            edit,
            "bc7278_registers",
            "if (to_digit_blink)",
            "if (address == GLOBAL_WRITE) digit_blink <= 4'd0;\nif (to_digit_blink)",
        ),
    ],
    "Data Format: addresses 20H to 23H write the display": [
        (edit, "bc7278_registers", "address[7:2] ==", "(address[7:2] & 6'b110111) =="),
    ],
    "Data Format: S11 and S14 change places in the key map": [
        (
            edit,
            "bc7278_spi",
            "? key_map",
            "? {key_map[15], key_map[11], key_map[13:12], key_map[14], key_map[10:0]}",
        ),
    ],
    "Timing: MOSI is taken as CLK rises, and not averaged": [
        (edit, "bc7278_average", "!balance[BITS-1]", "!was_low"),
    ],
    "Interface Reset Mechanism: it takes 32 ms": [
        (edit, "bc7278_spi", "SILENT_TICKS = 111", "SILENT_TICKS = 127"),
    ],
    "Interface Reset Mechanism: it does not work while CLK rests low": [
        (edit, "bc7278_spi", "ce && reset_due", "ce && reset_due && clk_last"),
    ],
    "Keyboard: KEY stays when two keys change together": [
        (edit, "bc7278_keys", "(agreed != held_map)", "(^(agreed ^ held_map))"),
    ],
    "Keyboard: KEY can change after every scan": [(edit, "bc7278_scan", " && odd_scan", "")],
}

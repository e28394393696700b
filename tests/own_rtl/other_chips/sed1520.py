"""Other SED1520s: some that keep to the datasheets, and some that depart from them."""

from cores import add_logic, distort, edit

RIGHT = {
    "later drive pins": [
        (distort, "sed1520", port, "AGO2") for port in ("seg", "com", "power_save")
    ],
    "RAM and the holding latch power on with ones": [
        (edit, "sed1520_ram", "bytes[i] = 8'h00", "bytes[i] = 8'hFF"),
        (edit, "sed1520_half", "= 48'd0", "= ~48'd0"),
        (edit, "sed1520_exec", "latch <= 8'h00", "latch <= 8'hFF"),
    ],
    "quicker reset": [(edit, "sed1520", ".tick(busy_tick)", ".tick(busy_tick || half_tick)")],
    "another phase of the scan": [(edit, "sed1520_scan", "<= 14'd0", "<= {4'd3, 5'd9, 5'd9}")],
    "columns past the RAM read as ones": [
        (edit, "sed1520_exec", "ram_byte : 8'h00", "ram_byte : 8'hFF"),
    ],
    "End always restores the saved column": [
        (edit, "sed1520_exec", "if (read_modify_write) column", "column"),
        (edit, "sed1520_exec", "[6:0] saved_column", "[6:0] saved_column = 7'd0"),
    ],
}

# Commands are numbered as in the IZD1520U's table.
WRONG = {
    "Command 2: at 1/16 duty the line counter wraps within 16 lines": [
        (
            edit,
            "sed1520_scan",
            "line + 5'd1",
            "duty_32 ? line + 5'd1 : {line[4], line[3:0] + 4'd1}",
        ),
    ],
    "Command 4: 4FH sets column 78": [
        (edit, "sed1520_exec", "<= latch[6:0]", "<= latch[6:0] - {6'd0, latch == 8'h4F}"),
    ],
    "Command 5: the status says that the display is on in power save": [
        (edit, "sed1520_exec", "!display_on ||", "!(display_on || static_drive) ||"),
    ],
    "Command 6: a write to column 79 steps the page": [
        (
            edit,
            "sed1520_exec",
            "if (in_ram &&",
            "if (column == 7'd79 && !is_read) page <= page + 2'd1;\nif (in_ram &&",
        ),
    ],
    "Command 9: static drive leaves out COM15": [
        (edit, "sed1520_drive", "{16{on}}", "{1'b0, {15{on}}}"),
    ],
    "Command 9: the clock runs on in power save": [
        (edit, "sed1520", "static_drive && !display_on", "1'b0"),
    ],
    "Command 10: a frame at 1/16 duty has 17 lines": [
        (edit, "sed1520_scan", "5'd31 : 5'd15", "5'd31 : 5'd16"),
    ],
    "Command 11: Page Address Set ends read-modify-write": [
        (
            edit,
            "sed1520_exec",
            "page <= latch[1:0]",
            "{read_modify_write, page} <= {1'b0, latch[1:0]}",
        ),
    ],
    "Command 12: End drops bit 6 of the saved column": [
        (edit, "sed1520_exec", "<= saved_column", "<= {1'b0, saved_column[5:0]}"),
    ],
    "Command 13: Reset keeps bit 4 of the start line": [
        (
            edit,
            "sed1520_exec",
            "if (!is_sbn1661)",
            "start_line[4] <= start_line[4];\nif (!is_sbn1661)",
        ),
    ],
    "Terminal RES: it keeps ADC reversed": [
        (edit, "sed1520_exec", "<= 4'd0", "<= {2'd0, adc_reverse && !rst, 1'b0}"),
    ],
    "Terminal RES: only a rise resets": [
        (edit, "sed1520_bus", "!steady}", "!steady && res_now}"),
    ],
    "Terminal CS: a write on the 80 bus ignores it": [
        (edit, "sed1520_bus", "steady && !cs_last", "steady && !(cs_last && res_last)"),
    ],
    "Read/Write timing: the bus is let go over 60 ns after a read": [
        (add_logic, "sed1520_bus", "reg [2:0] drove = 3'd0;"),
        (
            edit,
            "sed1520_bus",
            "= reading_early;",
            "= reading_early || drove != 3'd0;\n"
            "always @(posedge clk) drove <= rst ? 3'd0 : {drove[1:0], reading_early};",
        ),
    ],
}

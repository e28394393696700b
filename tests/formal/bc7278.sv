// The BC7278 from power-on.
module harness (input clk, steered, ce, spi_clk, mosi, input [7:0] any_seg);
  wire rst, key;
  wire [3:0] dig;
  wire [7:0] seg_o, seg_oe;
  wire [7:0] seg_i = steered ? 8'hFE : any_seg;  // covers: a column of keys is held

  power_on power (.*);
  bc7278 core (.*, .miso());

  (* hierconn *) wire [15:0] \core.keys.held_map ;

  wire started, ticked, last_key;
  wire [3:0] last_dig;
  wire [7:0] last_seg_o;
  wire [15:0] last_map;
  delay #(31) last (
      clk, {!rst, ce, key, dig, seg_o, \core.keys.held_map },
      {started, ticked, last_key, last_dig, last_seg_o, last_map}
  );

  wire [3:0] lit = ~dig;

  always @* if (!rst) begin
    // At most one digit is lit.
    one_digit: assert ((lit & (lit - 4'd1)) == 0);
    one_digit_seen: cover (lit[3]);

    // A lit digit keeps its segments, and goes dark before the next lights.
    no_ghosts: assert (!started || &last_dig || &dig || (dig == last_dig && seg_o == last_seg_o));
    no_ghosts_seen: cover (started && !(&last_dig) && &dig && last_seg_o != 0);

    // Either all segment pins are driven, or the digits are dark and one key row is driven, low.
    key_rows: assert (&seg_oe || (&dig && seg_o == 0 &&
                      (seg_oe == 8'h10 || seg_oe == 8'h20 || seg_oe == 8'h40 || seg_oe == 8'h80)));
    key_rows_seen: cover (seg_oe == 8'h80);

    // KEY flips exactly when the key map changes.
    key_flips: assert (!started || (key != last_key) == (\core.keys.held_map != last_map));
    key_flips_seen: cover (started && key != last_key);
  end
endmodule

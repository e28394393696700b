// The BC7278 from power-on.
module harness (input clk, steered, ce, spi_clk, mosi, input [7:0] any_seg);
  wire rst, at_rest, after_beat, key;
  wire [3:0] dig;
  wire [7:0] seg_o, seg_oe;
  wire [7:0] seg_i = steered ? 8'hFE : any_seg;  // covers: a column of keys is held

  power_on power (.*);
  bc7278 core (.*, .miso());

  (* hierconn *) wire [15:0] \core.keys.held_map ;

  wire started, ticked, last_key;
  wire [3:0] last_dig;
  wire [7:0] last_seg_i, last_seg_o;
  wire [15:0] last_map;
  delay #(39) last (
      clk, {!rst, ce, key, dig, seg_i, seg_o, \core.keys.held_map },
      {started, ticked, last_key, last_dig, last_seg_i, last_seg_o, last_map}
  );

  // While CLK is low, the bench runs as many clocks as the average could take to reach a limit.
  wire clk_now, clk_last, holding, mosi_now, mosi_last;
  sampler clock (clk, rst, spi_clk, 1'b1, clk_now, clk_last, holding);
  delay #(.CLOCKS(2)) data (clk, mosi, mosi_now);
  delay data_before (clk, mosi_now, mosi_last);
  reg [7:0] averaging = 0;
  always @(posedge clk) begin
    if (rst || clk_now) averaging <= 127;
    else if (!clk_last && mosi_now != mosi_last && started) averaging <= 253;
    else averaging <= averaging - (averaging != 0);
  end

  // The segment pins follow a tick through the keys. At any other time they count as pins.
  idle_skipping #(.WIDTH(2), .TICK_LATENCY(6)) idle (
      .*, .beat(ce), .pins({spi_clk, mosi}), .disturbed(seg_i != last_seg_i && !ticked),
      .seen(clk_now != clk_last), .working(holding || (!clk_now && averaging != 0))
  );

  // A lemma, without which the proof would have to count every clock of the average.
  (* hierconn *) wire [7:0] \core.spi.average.balance ;
  wire signed [9:0] balance = $signed(\core.spi.average.balance );
  wire [9:0] to_go = 127 - (mosi_last ? balance : -balance);
  wire in_reach = clk_last || !started ? balance == 0 && averaging == 127 : to_go <= averaging && to_go < 255;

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

    stays_at_rest: assert (in_reach);
    stays_at_rest_seen: cover (after_beat && !(&seg_oe));
  end
endmodule

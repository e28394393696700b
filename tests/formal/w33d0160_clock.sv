// The W33D0160's clock and its setting. A second, and the 2 s of reset, may end on any clock.
module harness (input clk, steered, wclk, rclk, h12, input [52:0] any);
  (* anyconst *) reg slave, overrun_wraps, ms_active_high, leading_zero;
  (* anyconst *) reg [1:0] frame_rate;
  (* hierconn *) wire [14:0] \core.prescaler , \core.fraction ;
  (* hierconn *) wire [16:0] \core.since_reset ;
  wire rst;

  // Covers: the clock shows, every tick is a second, MODE is pressed once and SET is tapped.
  reg [16:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire wants_tick, rst_pin, wdata, ms, mode_key, set_key;
  reg ticked = 0;
  wire ce = wants_tick && !ticked;  // as at any clock of 66 kHz or more
  always @(posedge clk) ticked <= ce;
  assign {\core.prescaler , \core.fraction , \core.since_reset ,
          wants_tick, rst_pin, wdata, ms, mode_key, set_key} =
      steered ? {15'h7FFF, 15'h7FFF, 17'h10000, 3'b110, !ms_active_high, clocks < 4096, clocks[12]} : any;

  power_on power (.*);
  w33d0160 core (.*, .rdata(), .wfg(), .com(), .seg(), .pol());

  (* hierconn *) wire [6:0] \core.minute , \core.second ;
  (* hierconn *) wire [5:0] \core.day , \core.hour_24 ;
  (* hierconn *) wire [4:0] \core.month , \core.hour_12 , \core.field ;
  (* hierconn *) wire \core.adjust ;
  (* hierconn *) wire [1:0] \core.leap ;
  wire [7:0] month = \core.month , day = \core.day ;

  function bcd(input [7:0] value, input [7:0] least, input [7:0] most);
    bcd = value[3:0] <= 9 && value >= least && value <= most;
  endfunction

  wire short_month = month == 8'h04 || month == 8'h06 || month == 8'h09 || month == 8'h11;
  wire [7:0] last_day = month == 8'h02 ? 8'h28 + (\core.leap == 0) : short_month ? 8'h30 : 8'h31;

  reg month_just_set = 0;  // or the leap count, on the last tick
  always @(posedge clk) if (ce) month_just_set <= \core.adjust && (\core.field [0] || \core.field [4]);

  always @* if (!rst) begin
    // At most one field is being set.
    one_field: assert ((\core.field & (\core.field - 5'd1)) == 0);
    one_field_seen: cover (\core.field [0]);

    // The time is BCD and in range, in both hour formats.
    legal_time: assert (bcd(\core.second , 0, 8'h59) && bcd(\core.minute , 0, 8'h59) &&
                        bcd(\core.hour_24 , 0, 8'h23) && bcd(\core.hour_12 , 1, 8'h12));
    legal_time_seen: cover (\core.hour_24 == 8'h01);

    // So is the date. The day is within its month, but for one tick after SET shortens the month.
    legal_date: assert (bcd(month, 1, 8'h12) && bcd(day, 1, month_just_set ? 8'h31 : last_day));
    legal_date_seen: cover (month == 8'h10);
  end
endmodule

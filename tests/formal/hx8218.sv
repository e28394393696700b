// The HX8218's video path from power-on. The SPI registers may hold anything on every clock.
module harness (input clk, steered, ud, lrc, spena, input [7:0] r, g, b, input [5:0] any);
  wire rst, stv, ckv, oev, oeh, pol;

  // Covers: parallel RGB in SYNC mode, with fields of 64 lines of 512 clocks.
  reg [14:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire hsync, vsync, enb, if2, if1, reset;
  assign {hsync, vsync, enb, if2, if1, reset} = steered ? {clocks[8], clocks[14], 4'b0011} : any;

  power_on power (.*);
  hx8218 core (
      .*, .spcl(1'b0), .spda_i(1'b0), .spda_o(), .spda_oe(), .npc(), .sth(), .pe(), .pixel(),
      .mirror(), .up()
  );

  (* hierconn *) wire \core.line_start_1 , \core.field_start_1 , \core.clear_1 , \core.first_line ;
  (* hierconn *) wire \core.drive.ccir , \core.drive.parallel ;
  wire first_line = \core.first_line ;

  wire last_stv, last_ckv, last_oev, last_pol;
  wire new_line, new_field, last_first_line;
  delay #(4) pins (clk, rst ? 4'd0 : {stv, ckv, oev, pol}, {last_stv, last_ckv, last_oev, last_pol});
  delay #(3) counters (
      clk, {\core.line_start_1 , \core.field_start_1 || \core.clear_1 , first_line},
      {new_line, new_field, last_first_line}
  );

  wire ckv_rises = ckv && !last_ckv;
  wire first_line_begins = first_line && (new_line || !last_first_line);

  reg [6:0] ckv_clocks = 0;
  reg [1:0] owed = 0;      // first lines that have ended and had no STV
  reg had_first_line = 0;  // in this field
  wire [6:0] ckv_width = \core.drive.ccir ? 101 : \core.drive.parallel ? 24 : 72;

  wire has_first_line = first_line_begins || (had_first_line && !new_field);

  always @(posedge clk) begin
    ckv_clocks <= ckv && !rst ? ckv_clocks + 1 : 0;
    had_first_line <= !rst && has_first_line;
    if (rst) owed <= 0;
    else if (\core.line_start_1 && first_line) owed <= owed + (owed != 3) - (ckv_rises && stv);
    else owed <= owed - (ckv_rises && stv);
  end

  // Lemmas. Each is proved with the assertions that name it, and makes them quick to prove.
  (* hierconn *) wire \core.drive.running , \core.drive.with_stv , \core.drive.stv_due ;
  (* hierconn *) wire \core.window.field_begun ;
  (* hierconn *) wire [7:0] \core.drive.next_edge ;
  wire running = \core.drive.running , with_stv = \core.drive.with_stv ;
  wire [7:0] at = \core.drive.next_edge ;
  wire [7:0] stv_at, rise_at, fall_at, end_at;
  assign {stv_at, rise_at, fall_at, end_at} = \core.drive.ccir ? {8'd16, 8'd67, 8'd168, 8'd187}
      : \core.drive.parallel ? {8'd4, 8'd16, 8'd40, 8'd45} : {8'd12, 8'd48, 8'd120, 8'd133};

  wire in_step = ckv == (running && at > rise_at && at <= fall_at) &&
                 ckv_rises == (running && at == rise_at + 8'd1) &&
                 (!running || (at >= 3 && at <= end_at && (at <= stv_at || stv == with_stv)));
  wire ckv_timed = !last_ckv ? ckv_clocks == 0 : running && ckv_clocks == at - rise_at - 8'd1;
  wire stv_owed = owed >= 2'd0 + \core.drive.stv_due + (running && with_stv && at <= rise_at + 8'd1);
  wire past_top = !has_first_line || \core.field_start_1 || \core.clear_1 || \core.window.field_begun ;

  always @* if (!rst) begin
    // A field has at most one first line...
    one_first_line: assert (past_top && !(first_line_begins && had_first_line && !new_field));
    one_first_line_seen: cover (new_field && had_first_line);

    // ...and the gate driver takes at most one STV for each.
    one_stv: assert (in_step && stv_owed && (!(ckv_rises && stv) || owed != 0));
    one_stv_seen: cover (ckv_rises && stv);

    // STV holds from before CKV rises until after it falls.
    stv_steady: assert (in_step && (stv == last_stv || (!ckv && !last_ckv)));
    stv_steady_seen: cover (last_stv && !stv);

    // CKV is high for exactly its format's time, whatever the syncs do.
    ckv_whole: assert (in_step && ckv_timed &&
                       (ckv ? ckv_clocks < ckv_width : !last_ckv || ckv_clocks == ckv_width));
    ckv_whole_seen: cover (last_ckv && !ckv);

    // The gate driver shifts, and the source stage latches, only with all rows off.
    rows_off: assert ((!ckv_rises || (oev && last_oev)) && (!oeh || oev));
    rows_off_seen: cover (oeh && ckv);

    // POL changes only as CKV rises.
    pol_with_ckv: assert (in_step && (pol == last_pol || ckv_rises));
    pol_with_ckv_seen: cover (pol != last_pol);
  end
endmodule

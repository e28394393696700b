// One SED1520 or SED1521, master or slave, from power-on.
module harness (
    input clk, steered, input [16:0] any
);
  (* anyconst *) reg master, is_sed1521, external_clock, is_sbn1661;
  wire rst, at_rest, after_beat, db_oe;
  wire [15:0] com;

  // Covers: RES stays high, and for 32 clocks in 256 there is one tick and nothing else.
  reg [7:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire res, ce, ce_half, a0, e, rw, cs, cl_i, fr_i;
  wire [7:0] db_i;
  assign {res, ce, ce_half, a0, e, rw, cs, cl_i, fr_i, db_i} =
      !steered ? any : clocks < 224 ? {1'b1, any[15:0]} : {1'b1, clocks == 244, 15'd0};

  power_on #(4) power (.*);
  sed1520 core (
      .*, .db_o(), .cl_o(), .cl_oe(), .fr_o(), .fr_oe(), .seg(), .power_save()
  );

  // The board moves CL one clock after a beat, and FR four. At any other time they count as pins.
  wire beat = ce || ce_half;
  wire last_cl, last_fr, cl_due, fr_due;
  delay #(3) board (clk, {cl_i, fr_i, beat}, {last_cl, last_fr, cl_due});
  delay #(.CLOCKS(4)) master_core (clk, beat, fr_due);
  idle_skipping #(.WIDTH(13), .TICK_DELAY(0), .TICK_LATENCY(8), .PIN_LATENCY(16)) idle (
      .*, .pins({a0, e, rw, cs, res, db_i}),
      .disturbed((cl_i != last_cl && !cl_due) || (fr_i != last_fr && !fr_due))
  );

  (* hierconn *) wire \core.static_drive , \core.ram_write , \core.ram.copying , \core.tick ;
  (* hierconn *) wire \core.res_seen ;
  (* hierconn *) wire \core.execute , \core.is_data , \core.res_edge , \core.run ;
  (* hierconn *) wire [7:0] \core.status , \core.latch ;
  (* hierconn *) wire [6:0] \core.column , \core.ram.copy_column ;
  wire busy = \core.status [7];

  wire read = rw && e == res && !(cs && external_clock);
  wire read_2, was_static, was_busy, accessed;
  wire [6:0] last_column;
  delay #(.CLOCKS(2)) synchroniser (clk, read, read_2);
  delay #(10) last (
      clk, {\core.static_drive , busy, \core.execute && \core.is_data , \core.column },
      {was_static, was_busy, accessed, last_column}
  );

  // The clock that the chip runs on, and the ticks since the last reset of any kind.
  reg oscillator = 0, last_source = 0;
  reg [1:0] ticks = 0;
  wire source = master && !external_clock ? oscillator : cl_i;
  wire rose;
  delay #(.CLOCKS(5)) tick_path (clk, source && !last_source && !rst, rose);

  always @(posedge clk) begin
    oscillator  <= !rst && !ce_half && (ce || oscillator);
    last_source <= source;
    if (rst || \core.res_edge || (\core.execute && !\core.is_data && \core.latch == 8'hE2)) ticks <= 0;
    else if (\core.tick && ticks != 2) ticks <= ticks + 1;
  end

  always @* if (!rst) begin
    // Outside static drive at most one common is selected, and on a SED1521 none ever is.
    one_common: assert (is_sed1521 ? com == 0 : was_static || (com & (com - 16'd1)) == 0);
    one_common_seen: cover (com == 16'h0002);

    // DB is driven only in a read of this chip, on either bus.
    drives_in_read: assert (db_oe == read_2);
    drives_in_read_seen: cover (db_oe);

    // Neither copy of the RAM is written beyond column 79.
    write_address: assert ((!\core.ram_write || \core.column < 80) &&
                           (!\core.ram.copying || \core.ram.copy_column < 80));
    write_address_seen: cover (\core.ram.copying && \core.ram.copy_column == 79);

    // A data access never steps the column beyond 80, or beyond 79 on the SBN1661G.
    column_stops: assert (!accessed || \core.column <= last_column || \core.column <= 80 - is_sbn1661);
    column_stops_seen: cover (accessed && last_column == 79 && \core.column == 80);

    // BUSY lasts from an edge of RES being seen, or the Reset command, until the second tick...
    busy_ends: assert (busy == (ticks < 2 || \core.res_seen ));
    busy_ends_seen: cover (was_busy && !busy);

    // ...and every rise of the clock gives a tick, even in power save.
    ticks_arrive: assert (!rose || \core.tick );
    ticks_arrive_seen: cover (rose && !\core.run );

    stays_at_rest_seen: cover (after_beat && !busy);
  end
endmodule

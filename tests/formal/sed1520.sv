// One SED1520 or SED1521, master or slave, from power-on.
module harness (
    input clk, steered, input [16:0] any
);
  (* anyconst *) reg master, is_sed1521, external_clock, is_sbn1661;
  wire rst, db_oe;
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

  wire [12:0] now, before_now;
  sampler #(13) inputs (
      clk, rst, {e, rw, res, cs && (external_clock || is_sed1521), a0, db_i},
      {1'b1, !before_now[10], 1'b1, 10'd0}, now, before_now
  );

  (* hierconn *) wire \core.drive.is_static , \core.ram_write , \core.ram.copying , \core.busy_tick ;
  (* hierconn *) wire \core.res_seen ;
  (* hierconn *) wire \core.execute , \core.is_data , \core.res_edge , \core.run ;
  (* hierconn *) wire [7:0] \core.status , \core.latch ;
  (* hierconn *) wire [6:0] \core.column ;
  (* hierconn *) wire [5:0] \core.ram.from_edge ;
  wire busy = \core.status [7];

  wire read = now[11] && now[12] == now[10] && !now[9];
  wire was_driving, started, was_static, was_busy, accessed;
  wire [6:0] last_column;
  delay #(2) pads (clk, {db_oe, !rst}, {was_driving, started});
  delay #(10) last (
      clk, {\core.drive.is_static , busy, \core.execute && \core.is_data , \core.column },
      {was_static, was_busy, accessed, last_column}
  );

  // The ticks since the last reset of any kind.
  reg [1:0] ticks = 0;
  reg [5:1] enables = 0;

  always @(posedge clk) begin
    enables <= rst ? 0 : {enables, ce};
    if (rst || \core.res_edge || (\core.execute && !\core.is_data && \core.latch == 8'hE2)) ticks <= 0;
    else if (\core.busy_tick && ticks != 2) ticks <= ticks + 1;
  end

  (* hierconn *) wire [3:0] \core.ram.pair ;
  (* hierconn *) wire [1:0] \core.ram.waiting ;
  wire unfinished = \core.ram.waiting != 0 || (\core.ram.copying && \core.ram.pair [1:0] != 3);

  always @* if (!rst) begin
    // Outside static drive at most one common is selected, and on a SED1521 none ever is.
    one_common: assert (is_sed1521 ? com == 0 : was_static || (com & (com - 16'd1)) == 0);
    one_common_seen: cover (com == 16'h0002);

    // DB is driven only in a read of this chip, on either bus.
    drives_in_read: assert (!started || was_driving == read);
    drives_in_read_seen: cover (db_oe);

    // Neither copy of the RAM is written beyond column 79.
    write_address: assert ((!\core.ram_write || \core.column < 80) &&
                           (!\core.ram.copying || \core.ram.from_edge < 40));
    write_address_seen: cover (\core.ram.copying && \core.ram.from_edge == 39);

    // A data access never steps the column beyond 80, or beyond 79 on the SBN1661G.
    column_stops: assert (!accessed || \core.column <= last_column || \core.column <= 80 - is_sbn1661);
    column_stops_seen: cover (accessed && last_column == 79 && \core.column == 80);

    // BUSY lasts from an edge of RES being seen, or the Reset command, until the second tick...
    busy_ends: assert (busy == (ticks < 2 || \core.res_seen ));
    busy_ends_seen: cover (was_busy && !busy);

    // ...and every pulse of `ce` is such a tick, even on a slave whose CL has stopped.
    ticks_arrive: assert (!enables[5] || \core.busy_tick );
    ticks_arrive_seen: cover (enables[5] && !\core.run );

    // However close the strobes come, no write overtakes the last one on its way to the scan's RAM.
    no_lost_dots: assert (!\core.ram_write || !unfinished);
    no_lost_dots_seen: cover (\core.ram_write && \core.ram.copying );
  end
endmodule

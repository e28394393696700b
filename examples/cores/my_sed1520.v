module my_sed1520 #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        a0, e, rw, res,
    inout  wire [ 7:0] db,
    inout  wire        cl, fr,
    output wire [79:0] seg,
    output wire [15:0] com,
    output wire        power_save
);
  wire ce, ce_half, db_oe, cl_o, cl_oe, fr_o, fr_oe;
  wire [7:0] db_o;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(18_000)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  sed1520 #(.CLOCK_HZ(CLOCK_HZ)) core (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
      .master(1'b1),                          // strap: M/S
      .is_sed1521(1'b0),                      // strap: 80 segments and no commons
      .external_clock(1'b0),                  // strap: 0 for the OA type, 1 for AA
      .is_sbn1661(1'b0),                      // strap: 0 for the IZD1520
      .a0(a0), .e(e), .rw(rw),                // E and RW are RD and WR on the 80 bus
      .cs(1'b0),                              // active low; an OA SED1520 has none
      .res(res),                              // either edge resets; then 1 is the 68 bus
      .db_i(db), .db_o(db_o), .db_oe(db_oe),
      .cl_i(cl), .cl_o(cl_o), .cl_oe(cl_oe),  // display clock, from an OA master
      .fr_i(fr), .fr_o(fr_o), .fr_oe(fr_oe),  // polarity of the drive, from the master
      .seg(seg), .com(com),                   // 1 is on, or selected; a SED1520 has 61 segments
      .power_save(power_save)                 // every drive pin is at VDD
  );

  assign db = db_oe ? db_o : 8'bz;
  assign cl = cl_oe ? cl_o : 1'bz;
  assign fr = fr_oe ? fr_o : 1'bz;
endmodule

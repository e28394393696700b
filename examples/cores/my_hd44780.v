module my_hd44780 #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        rs, rw, e,
    inout  wire [ 7:0] db,   // needs pull-ups
    output wire [15:0] com,
    output wire [39:0] seg,
    output wire        m, cl1, cl2, d
);
  wire ce, ce_half;
  wire [7:0] db_o, db_oe;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(270_000)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  hd44780 #(.CLOCK_HZ(CLOCK_HZ)) core (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
      .is_hd44780u(1'b0),                     // strap: 0 for the SPLC780D1
      .rom_a02(1'b0),                         // strap: 0 for ROM A00
      .rs(rs), .rw(rw), .e(e),
      .db_i(db), .db_o(db_o), .db_oe(db_oe),  // a 4-bit bus drives only the upper half
      .com(com), .seg(seg),                   // 1 is selected, or on
      .m(m),                                  // polarity of the drive
      .cl1(cl1), .cl2(cl2), .d(d)             // to extension drivers: latch, shift and data
  );

  assign db = {db_oe[7] ? db_o[7:4] : 4'bz, db_oe[3] ? db_o[3:0] : 4'bz};
  wire [5:0] unused_enables = {db_oe[6:4], db_oe[2:0]};
endmodule

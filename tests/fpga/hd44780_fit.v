// The HD44780 with its default straps, for measuring size and speed.
`default_nettype none

module hd44780_fit (
    input  wire       clk,
    input  wire [2:0] controls,
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire [7:0] db,
    output wire       folded
);
  reg rst, ce, ce_half;
  always @(posedge clk) {rst, ce, ce_half} <= controls;

  (* keep *) wire [75:0] outputs;
  assign folded = ^outputs;

  hd44780 core (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half), .is_hd44780u(1'b0), .rom_a02(1'b0),
      .rs(rs), .rw(rw), .e(e), .db_i(db), .db_o(outputs[7:0]), .db_oe(outputs[15:8]),
      .com(outputs[31:16]), .seg(outputs[71:32]),
      .m(outputs[72]), .cl1(outputs[73]), .cl2(outputs[74]), .d(outputs[75])
  );
endmodule

`default_nettype wire

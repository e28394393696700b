// The SED1520 with its default straps, for measuring size and speed.
`default_nettype none

module sed1520_fit (
    input  wire       clk,
    input  wire [2:0] controls,
    input  wire       a0,
    input  wire       e,
    input  wire       rw,
    input  wire       cs,
    input  wire       res,
    input  wire [7:0] db,
    input  wire       cl,
    input  wire       fr,
    output wire       folded
);
  reg rst, ce, ce_half;
  always @(posedge clk) {rst, ce, ce_half} <= controls;

  (* keep *) wire [109:0] outputs;
  assign folded = ^outputs;

  sed1520 core (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
      .master(1'b1), .is_sed1521(1'b0), .external_clock(1'b0), .is_sbn1661(1'b0),
      .a0(a0), .e(e), .rw(rw), .cs(cs), .res(res),
      .db_i(db), .db_o(outputs[7:0]), .db_oe(outputs[8]),
      .cl_i(cl), .cl_o(outputs[9]), .cl_oe(outputs[10]),
      .fr_i(fr), .fr_o(outputs[11]), .fr_oe(outputs[12]),
      .power_save(outputs[13]), .com(outputs[29:14]), .seg(outputs[109:30])
  );
endmodule

`default_nettype wire

// The HX8218, for measuring size and speed. IF1 and IF2 stay pins, so all four formats count.
`default_nettype none

module hx8218_fit (
    input  wire        clk,
    input  wire        control,
    input  wire [ 2:0] syncs,
    input  wire [23:0] rgb,
    input  wire [ 1:0] format,
    input  wire        ud,
    input  wire        lrc,
    input  wire        reset,
    input  wire        spena,
    input  wire        spcl,
    input  wire        spda,
    output wire        folded
);
  reg rst;
  always @(posedge clk) rst <= control;

  (* keep *) wire [35:0] outputs;
  assign folded = ^outputs;

  hx8218 core (
      .clk(clk), .rst(rst), .hsync(syncs[0]), .vsync(syncs[1]), .enb(syncs[2]),
      .r(rgb[23:16]), .g(rgb[15:8]), .b(rgb[7:0]), .if1(format[0]), .if2(format[1]),
      .ud(ud), .lrc(lrc), .reset(reset), .spena(spena), .spcl(spcl), .spda_i(spda),
      .spda_o(outputs[0]), .spda_oe(outputs[1]), .pol(outputs[2]), .npc(outputs[3]),
      .sth(outputs[4]), .pe(outputs[5]), .oeh(outputs[6]), .mirror(outputs[7]), .stv(outputs[8]),
      .ckv(outputs[9]), .oev(outputs[10]), .up(outputs[11]), .pixel(outputs[35:12])
  );
endmodule

`default_nettype wire

// The W33D0160 with its default straps, for measuring size and speed.
`default_nettype none

module w33d0160_fit (
    input  wire       clk,
    input  wire [1:0] controls,
    input  wire       wclk,
    input  wire       wdata,
    input  wire       rclk,
    input  wire       ms,
    input  wire       mode_key,
    input  wire       set_key,
    input  wire       rst_pin,
    input  wire       h12,
    output wire       folded
);
  reg rst, ce;
  always @(posedge clk) {rst, ce} <= controls;

  (* keep *) wire [46:0] outputs;
  assign folded = ^outputs;

  w33d0160 core (
      .clk(clk), .rst(rst), .ce(ce), .slave(1'b0), .overrun_wraps(1'b0), .frame_rate(2'd0),
      .ms_active_high(1'b1), .leading_zero(1'b1),
      .wclk(wclk), .wdata(wdata), .rclk(rclk), .rdata(outputs[0]), .ms(ms),
      .mode_key(mode_key), .set_key(set_key), .rst_pin(rst_pin), .h12(h12),
      .wfg(outputs[1]), .pol(outputs[2]), .com(outputs[6:3]), .seg(outputs[46:7])
  );
endmodule

`default_nettype wire

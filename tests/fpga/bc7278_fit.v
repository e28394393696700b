// The BC7278, for measuring size and speed.
`default_nettype none

module bc7278_fit (
    input  wire       clk,
    input  wire [1:0] controls,
    input  wire       spi_clk,
    input  wire       mosi,
    input  wire [7:0] seg,
    output wire       folded
);
  reg rst, ce;
  always @(posedge clk) {rst, ce} <= controls;

  (* keep *) wire [21:0] outputs;
  assign folded = ^outputs;

  bc7278 core (
      .clk(clk), .rst(rst), .ce(ce), .spi_clk(spi_clk), .mosi(mosi), .miso(outputs[0]),
      .key(outputs[1]), .dig(outputs[5:2]), .seg_i(seg), .seg_o(outputs[13:6]),
      .seg_oe(outputs[21:14])
  );
endmodule

`default_nettype wire

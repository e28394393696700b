// Averages MOSI while CLK is low, so that a host may change it at either edge, with any skew.
`default_nettype none

module bc7278_average (
    input  wire clk,
    input  wire rst,
    input  wire low,         // CLK, synchronised, is low
    input  wire mosi,        // the pin
    output reg  mostly_high  // on the first clock after `low`: the bit
);
  localparam [7:0] MOST = 127, LEAST = -8'd127;

  wire level;

  dispsim_sync sync (.clk(clk), .pins(mosi), .synced(level));

  reg [7:0] balance;  // signed: the high samples less the low ones

  wire at_limit = balance == (level ? MOST : LEAST);
  wire close = balance == 8'd1 || balance == 8'd0 || balance == -8'd1;  // this sample decides

  always @(posedge clk) begin
    if (close) mostly_high <= level;
    if (rst || !low) balance <= 8'd0;
    else if (!at_limit) balance <= balance + (level ? 8'd1 : -8'd1);
  end
endmodule

`default_nettype wire

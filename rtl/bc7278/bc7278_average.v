// Averages MOSI while CLK is low, so that a host may change it at either edge, with any skew.
`default_nettype none

module bc7278_average (
    input  wire clk,
    input  wire rst,
    input  wire low,         // CLK, synchronised, is low
    input  wire discard,     // the interface resets, so this low phase is not averaged
    input  wire mosi,        // the pin
    output wire mostly_high  // on the first clock after `low`: the bit
);
  localparam integer BITS = 24;  // a sign, and the 28 ms before `discard` at 200 MHz

  wire level;

  dispsim_sync sync (.clk(clk), .pins(mosi), .synced(level));

  // The high samples less the low ones. The latest sample counts twice if it is low, so that it
  // settles a tie and the sign alone is the answer.
  reg [BITS-1:0] balance;
  reg was_low, discarded;

  assign mostly_high = discard ? !was_low : !balance[BITS-1];

  always @(posedge clk) begin
    was_low   <= !level;
    discarded <= rst || (low && (discarded || discard));

    if (rst || !low || discard || discarded) balance <= {BITS{!level}};
    else balance <= balance + {{BITS - 1{!level}}, level} + {{BITS - 1{1'b0}}, was_low};
  end
endmodule

`default_nettype wire

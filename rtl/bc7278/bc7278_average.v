// Averages MOSI while CLK is low, so that a host may change it at either edge, with any skew.
`default_nettype none

module bc7278_average (
    input  wire clk,
    input  wire rst,
    input  wire low,         // CLK, synchronised, is low
    input  wire discard,     // the interface resets, so this low phase is not averaged
    input  wire mosi,        // the pin
    output wire mostly_high, // on the first clock after `low`: the bit,
    output wire last_high    // or this, if that clock has `discard`
);
  localparam integer BITS = 24;  // a sign, and the 28 ms before `discard` at 200 MHz

  // Inverted before the synchroniser, so that the long adder starts straight from a register.
  wire is_low;

  dispsim_sync sync (.clk(clk), .pins(!mosi), .synced(is_low));

  // The high samples less the low ones. The latest sample counts twice if it is low, so that it
  // settles a tie and the sign alone is the answer.
  reg [BITS-1:0] balance;
  reg was_low, discarded;

  assign mostly_high = !balance[BITS-1];
  assign last_high = !was_low;

  always @(posedge clk) begin
    was_low   <= is_low;
    discarded <= rst || (low && (discarded || discard));

    if (rst || !low || discard || discarded) balance <= {BITS{is_low}};
    else balance <= balance + {{BITS - 1{is_low}}, !is_low} + {{BITS - 1{1'b0}}, was_low};
  end
endmodule

`default_nettype wire

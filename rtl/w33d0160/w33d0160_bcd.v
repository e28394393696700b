// A counter of two BCD digits, with only as many bits as its tens can reach.
`default_nettype none

module w33d0160_bcd #(
    parameter BITS = 7,
    parameter [BITS-1:0] POWER_ON = 0
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            ce,
    input  wire            step,    // on the coming tick
    input  wire            wraps,   // that step goes to `first`
    input  wire [BITS-1:0] first,
    output reg  [BITS-1:0] value
);
  function [BITS-1:0] after(input [BITS-1:0] now);
    after = wraps ? first
          : now[3] && now[0] ? {now[BITS-1:4] + 1'b1, 4'd0} : {now[BITS-1:4], now[3:0] + 4'd1};
  endfunction

  // Gates rather than an `if`: `step` comes late, and a clock enable is slow to route.
  always @(posedge clk) begin
    if (rst) value <= POWER_ON;
    else if (ce) value <= value ^ ({BITS{step}} & (value ^ after(value)));
  end
endmodule

`default_nettype wire

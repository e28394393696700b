// A counter of two BCD digits, with only as many bits as its tens can reach.
`default_nettype none

module w33d0160_bcd #(
    parameter BITS = 7,
    parameter [BITS-1:0] POWER_ON = 0
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            step,
    input  wire            wraps,   // that step goes to `first`
    input  wire [BITS-1:0] first,
    output reg  [BITS-1:0] value
);
  wire nine = value[3] && value[0];
  wire [BITS-1:0] next = wraps ? first
                       : nine ? {value[BITS-1:4] + 1'b1, 4'd0} : {value[BITS-1:4], value[3:0] + 4'd1};

  // Gates rather than an `if`: `step` comes late, and a clock enable is slow to route.
  always @(posedge clk) value <= rst ? POWER_ON : value ^ ({BITS{step}} & (value ^ next));
endmodule

`default_nettype wire

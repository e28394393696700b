// Brings asynchronous host pins into the clock domain, and keeps the sample before.
// A strobe has just ended when it is active in `last` and not in `now`. The bus is then taken from
// `last`, since hold times are shorter than a clock. Three clocks of reset flush the stages.
`default_nettype none

module dispsim_sync #(
    parameter WIDTH = 1
) (
    input  wire             clk,
    input  wire [WIDTH-1:0] pins,
    output reg  [WIDTH-1:0] now,   // the pins, two clocks late
    output reg  [WIDTH-1:0] last   // the pins, three clocks late
);
  reg [WIDTH-1:0] metastable;

  always @(posedge clk) begin
    metastable <= pins;
    now        <= metastable;
    last       <= now;
  end
endmodule

`default_nettype wire

// Brings asynchronous pins into the clock domain. Two clocks flush it.
`default_nettype none

module dispsim_sync #(
    parameter WIDTH = 1
) (
    input  wire             clk,
    input  wire [WIDTH-1:0] pins,
    output wire [WIDTH-1:0] synced  // two clocks late
);
  // Tools must not turn these into a shift-register cell, which is slow to leave a metastable state.
  (* keep, ASYNC_REG = "TRUE", shreg_extract = "no" *) reg [WIDTH-1:0] first, second;

  always @(posedge clk) {second, first} <= {first, pins};

  assign synced = second;
endmodule

`default_nettype wire

// The HD44780's extension drivers, end to end: the segments past its own 40.
`default_nettype none

module lcd_extension #(
    parameter integer SEGMENTS = 40
) (
    input  wire                clk,
    input  wire                cl1,  // latches as it falls
    input  wire                cl2,  // shifts as it falls
    input  wire                d,
    output reg  [SEGMENTS-1:0] seg
);
  reg [SEGMENTS-1:0] stages;
  reg last_cl1, last_cl2;

  always @(posedge clk) begin
    {last_cl1, last_cl2} <= {cl1, cl2};
    if (last_cl2 && !cl2) stages <= {stages[SEGMENTS-2:0], d};
    if (last_cl1 && !cl1) seg <= stages;
  end
endmodule

`default_nettype wire

// Walks along one side of an LCD's picture, in which each cell of dots is followed by a gap.
`default_nettype none

module dispsim_frame_axis #(
    parameter integer CELLS = 16,
    parameter integer DOTS  = 5,                         // to a cell
    parameter integer BITS  = $clog2(CELLS * (DOTS + 1))
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            step,
    output reg  [BITS-1:0] place,
    output reg  [BITS-1:0] dot,    // likewise, but it does not count the gaps
    output reg             gap,
    output wire            last    // the next step starts again
);
  localparam integer CELL_BITS = $clog2(DOTS), LAST_IN_CELL = DOTS - 1, LAST_DOT = CELLS * DOTS - 1;

  reg [CELL_BITS-1:0] in_cell;
  reg in_last_cell;

  assign last = gap && in_last_cell;

  always @(posedge clk) begin
    if (rst || (step && last)) begin
      {place, dot, in_cell, gap, in_last_cell} <= {2 * BITS + CELL_BITS + 2{1'b0}};
    end else if (step) begin
      place        <= place + 1'b1;
      in_cell      <= gap ? {CELL_BITS{1'b0}} : in_cell + 1'b1;
      gap          <= !gap && in_cell == LAST_IN_CELL[CELL_BITS-1:0];
      in_last_cell <= dot == LAST_DOT[BITS-1:0];
      if (!gap) dot <= dot + 1'b1;
    end
  end
endmodule

`default_nettype wire

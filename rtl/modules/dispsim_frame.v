// An LCD's picture for a video pipeline. It asks for each dot in turn, round and round, and keeps
// the answers in a RAM that is read on a clock of its own. Nothing else crosses between the clocks.
`default_nettype none

module dispsim_frame #(
    parameter integer COLUMNS     = 16,  // of cells, each of which is followed by a dark gap
    parameter integer ROWS        = 2,
    parameter integer CELL_WIDTH  = 5,   // in dots
    parameter integer CELL_HEIGHT = 8,
    parameter integer X_BITS      = 8,   // of the port
    parameter integer ACROSS_BITS = $clog2(COLUMNS * (CELL_WIDTH + 1)),
    parameter integer DOWN_BITS   = $clog2(ROWS * (CELL_HEIGHT + 1))
) (
    input  wire                   clk,
    input  wire                   rst,
    output wire [ACROSS_BITS-1:0] column,     // the dot that is asked for, not counting the gaps
    output wire [  DOWN_BITS-1:0] row,
    input  wire                   dot,        // at most three clocks later
    input  wire                   pixel_clk,
    input  wire [     X_BITS-1:0] x,
    input  wire [            5:0] y,
    output reg                    lit         // two pixel clocks later
);
  localparam integer PLACES = 2 ** (DOWN_BITS + ACROSS_BITS);

  reg [3:0] turn;  // one-hot: the clocks that a dot takes
  wire [ACROSS_BITS-1:0] write_x;
  wire [DOWN_BITS-1:0] write_y;
  wire [1:0] gap;
  wire row_ends, unused_frame_ends;

  dispsim_frame_axis #(.CELLS(COLUMNS), .DOTS(CELL_WIDTH)) across (
      .clk(clk), .rst(rst), .step(turn[3]),
      .place(write_x), .dot(column), .gap(gap[0]), .last(row_ends)
  );
  dispsim_frame_axis #(.CELLS(ROWS), .DOTS(CELL_HEIGHT)) down (
      .clk(clk), .rst(rst), .step(turn[3] && row_ends),
      .place(write_y), .dot(row), .gap(gap[1]), .last(unused_frame_ends)
  );

  // A place that is read as it is written is being given the same value, or has only just changed.
  (* no_rw_check *) reg picture[0:PLACES-1];
  integer i;

  // The places beyond the glass are never written.
  initial begin
    for (i = 0; i < PLACES; i = i + 1) picture[i] = 1'b0;
  end

  always @(posedge clk) begin
    turn <= rst ? 4'd1 : {turn[2:0], turn[3]};
    if (turn[3]) picture[{write_y, write_x}] <= dot && gap == 2'b00;
  end

  reg stored, in_ram;

  always @(posedge pixel_clk) begin
    stored <= picture[{y[DOWN_BITS-1:0], x[ACROSS_BITS-1:0]}];
    in_ram <= x >> ACROSS_BITS == {X_BITS{1'b0}} && y >> DOWN_BITS == 6'd0;
    lit    <= stored && in_ram;
  end
endmodule

`default_nettype wire

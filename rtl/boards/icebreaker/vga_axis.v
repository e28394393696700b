// One direction of the picture: its sync, and where the LCD's dots lie along it. The character
// cells are centred, a dot apart, and each dot leaves its last pixel blank.
`default_nettype none

module vga_axis #(
    parameter [10:0] VISIBLE = 800, SYNC_START = 816, SYNC_END = 896, TOTAL = 1056,  // pixels
    parameter integer CELLS = 16,
    parameter integer DOTS  = 5,   // to a cell; under 16 if there are several
    parameter integer PITCH = 8,   // pixels to a dot
    parameter integer BITS  = 8
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       step,
    output reg        last,     // the next step starts again
    output reg        sync,
    output reg        visible,
    output wire       on_dot,
    output reg  [BITS-1:0] dot
);
  localparam integer SIZE = (CELLS * (DOTS + 1) - 1) * PITCH;
  localparam [10:0] START = (VISIBLE - SIZE[10:0]) / 2, END = START + SIZE[10:0];

  reg [10:0] pixel;
  reg [3:0] in_dot, in_cell;
  reg on_glass;

  wire dot_ends = in_dot == PITCH[3:0] - 4'd1;
  wire between_cells = CELLS > 1 && in_cell == DOTS[3:0];
  assign on_dot = on_glass && !dot_ends && !between_cells;

  always @(posedge clk) begin
    if (rst) begin
      pixel <= 11'd0;
      {last, sync, visible, on_glass} <= 4'b0010;
    end else if (step) begin
      pixel <= last ? 11'd0 : pixel + 11'd1;
      last  <= pixel == TOTAL - 11'd2;
      if (last || pixel == VISIBLE - 11'd1) visible <= last;
      if (pixel == SYNC_START - 11'd1 || pixel == SYNC_END - 11'd1) sync <= !sync;
      if (pixel == START - 11'd1 || pixel == END - 11'd1) on_glass <= !on_glass;
    end

    if (!on_glass) begin
      {dot, in_cell, in_dot} <= {BITS + 8{1'b0}};
    end else if (step) begin
      in_dot <= dot_ends ? 4'd0 : in_dot + 4'd1;
      if (dot_ends) in_cell <= between_cells ? 4'd0 : in_cell + 4'd1;
      if (dot_ends) dot <= dot + 1'b1;
    end
  end
endmodule

`default_nettype wire

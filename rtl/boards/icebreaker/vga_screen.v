// Draws an LCD's dots on a VGA monitor: 800x600 at 75 Hz, white on blue.
`default_nettype none

module vga_screen #(
    parameter integer COLUMNS     = 16,  // of cells
    parameter integer ROWS        = 2,
    parameter integer CELL_WIDTH  = 5,   // in dots
    parameter integer CELL_HEIGHT = 8
) (
    input  wire       clk,    // 49.5 MHz
    input  wire       rst,
    output wire [7:0] x,      // the dot to draw, counting the gaps between cells
    output wire [5:0] y,
    input  wire       lit,    // two clocks later
    output reg        hsync,
    output reg        vsync,
    output reg  [5:0] rgb     // two bits each, red highest
);
  localparam integer PITCH = 800 / (COLUMNS * (CELL_WIDTH + 1));
  localparam [5:0] BACKLIGHT = 6'b00_00_10, DARK_DOT = 6'b00_01_11, LIT_DOT = 6'b11_11_11;

  wire line_ends, unused_frame_ends;
  wire [1:0] sync, visible, on_dot;

  vga_axis #(
      .VISIBLE(800), .SYNC_START(816), .SYNC_END(896), .TOTAL(1056),
      .CELLS(COLUMNS), .DOTS(CELL_WIDTH), .PITCH(PITCH), .BITS(8)
  ) across (
      .clk(clk), .rst(rst), .step(1'b1), .last(line_ends),
      .sync(sync[0]), .visible(visible[0]), .on_dot(on_dot[0]), .dot(x)
  );
  vga_axis #(
      .VISIBLE(600), .SYNC_START(601), .SYNC_END(604), .TOTAL(625),
      .CELLS(ROWS), .DOTS(CELL_HEIGHT), .PITCH(PITCH), .BITS(6)
  ) down (
      .clk(clk), .rst(rst), .step(line_ends), .last(unused_frame_ends),
      .sync(sync[1]), .visible(visible[1]), .on_dot(on_dot[1]), .dot(y)
  );

  // These wait the two clocks that reading a dot takes.
  reg [3:0] waiting;
  reg [1:0] late_sync;
  reg late_visible, late_on_dot;

  always @(posedge clk) begin
    {late_sync, late_visible, late_on_dot, waiting} <= {waiting, sync, &visible, &on_dot};
    {vsync, hsync} <= late_sync;
    rgb <= !late_visible ? 6'd0 : !late_on_dot ? BACKLIGHT : lit ? LIT_DOT : DARK_DOT;
  end
endmodule

`default_nettype wire

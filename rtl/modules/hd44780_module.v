// A character LCD module: an HD44780 with its oscillator, extension drivers and glass.
`default_nettype none

module hd44780_module #(
    parameter integer CLOCK_HZ    = 50_000_000,
    parameter integer COLUMNS     = 16,
    parameter integer ROWS        = 2,     // 1, 2 or 4, with at most 80 characters in all
    parameter integer SPLIT       = 0,     // 1 if the halves of a single row are wired as two lines
    parameter integer IS_HD44780U = 0,     // or 0 for the SPLC780D1
    parameter integer ROM_A02     = 0      // or 0 for A00
) (
    input  wire       clk,        // at CLOCK_HZ
    input  wire       rst,        // power-on; synchronous, at least four clocks long
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire [7:0] db_oe,
    input  wire       pixel_clk,  // at any rate
    input  wire [(COLUMNS > 42 ? 8 : 7):0] x,  // a character's cell is 6 by 9 dots with its gap
    input  wire [5:0] y,
    output wire       lit         // two pixel clocks later
);
  // Only a panel that is wired as one line has room for the 5x10 font.
  localparam ONE_LINE = ROWS == 1 && SPLIT == 0;
  localparam integer CELL_HEIGHT = ONE_LINE ? 11 : 8, ROW_DOTS = 5 * COLUMNS;
  localparam integer LINE_DOTS = ONE_LINE ? ROW_DOTS : ROW_DOTS * ROWS / 2;
  localparam integer SEGMENTS = LINE_DOTS > 45 ? LINE_DOTS : 45;  // a small panel leaves some unused
  localparam integer COLUMN_BITS = $clog2(6 * COLUMNS), ROW_BITS = $clog2(ROWS * (CELL_HEIGHT + 1));

  generate
    if (COLUMNS < 1 || COLUMNS * ROWS > 80 || (ROWS != 1 && ROWS != 2 && ROWS != 4)) begin : bad_panel
      hd44780_module_needs_1_2_or_4_ROWS_and_at_most_80_characters stop ();
    end
    if (SPLIT != 0 && (ROWS != 1 || COLUMNS % 2 != 0)) begin : bad_split
      hd44780_module_needs_1_row_and_even_COLUMNS_for_SPLIT stop ();
    end
  endgenerate

  wire ce, ce_half, cl1, cl2, d, unused_m;
  wire [15:0] com;
  wire [SEGMENTS-1:0] seg;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(270_000)) oscillator (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  hd44780 #(.CLOCK_HZ(CLOCK_HZ)) controller (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
      .is_hd44780u(IS_HD44780U != 0), .rom_a02(ROM_A02 != 0),
      .rs(rs), .rw(rw), .e(e), .db_i(db_i), .db_o(db_o), .db_oe(db_oe),
      .com(com), .seg(seg[39:0]), .m(unused_m), .cl1(cl1), .cl2(cl2), .d(d)
  );

  lcd_extension #(.SEGMENTS(SEGMENTS - 40)) extension (
      .clk(clk), .cl1(cl1), .cl2(cl2), .d(d), .seg(seg[SEGMENTS-1:40])
  );

  wire [COLUMN_BITS-1:0] column;
  wire [ROW_BITS-1:0] row;
  wire dot;

  // Rows 3 and 4 are the far ends of lines 1 and 2, and the right half of a split row is line 2.
  wire far_end = ROWS == 4 && row[ROW_BITS-1:3] > 1;
  wire right_half = SPLIT != 0 && column >= LINE_DOTS[COLUMN_BITS-1:0];
  wire [9:0] along_line = {{10 - COLUMN_BITS{1'b0}}, column} +
      (far_end ? ROW_DOTS[9:0] : right_half ? -LINE_DOTS[9:0] : 10'd0);
  wire [9:$clog2(SEGMENTS)] unused_beyond = along_line[9:$clog2(SEGMENTS)];

  reg [3:0] common;
  reg [$clog2(SEGMENTS)-1:0] segment;
  reg last_com1, last_com11, tall;  // COM11 ends each frame while the 5x10 font is in use

  always @(posedge clk) begin
    {common, segment} <= {row[3] || right_half, row[2:0], along_line[$clog2(SEGMENTS)-1:0]};
    {last_com1, last_com11} <= {com[0], com[10]};
    if (rst || (com[0] && !last_com1)) tall <= last_com11 && !rst;
  end

  dispsim_lcd_dots #(.COMMONS(16), .SEGMENTS(SEGMENTS)) glass (
      .clk(clk), .rst(rst), .com(com), .seg(seg), .common(common), .segment(segment), .lit(dot)
  );

  dispsim_frame #(
      .COLUMNS(COLUMNS), .ROWS(ROWS), .CELL_HEIGHT(CELL_HEIGHT), .X_BITS(COLUMNS > 42 ? 9 : 8)
  ) frame (
      .clk(clk), .rst(rst), .column(column), .row(row), .dot(dot && (!ONE_LINE || !common[3] || tall)),
      .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit)
  );
endmodule

`default_nettype wire

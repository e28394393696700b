// A character LCD module with a VGA monitor for its glass.
`default_nettype none

module lcd_to_vga #(
    parameter integer COLUMNS = 16,  // 16 or 20
    parameter integer ROWS    = 2    // 2 or 4
) (
    input  wire       clk,    // 49.5 MHz, which is the pixel clock too
    input  wire       rst,
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire [7:0] db_oe,
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb     // two bits each, red highest
);
  localparam integer CLOCK_HZ = 49_500_000;
  localparam integer ROW_DOTS = 5 * COLUMNS, SEGMENTS = ROW_DOTS * ROWS / 2;

  wire ce, ce_half, cl1, cl2, d, unused_m;
  wire [15:0] com;
  wire [SEGMENTS-1:0] seg;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(270_000)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  hd44780 #(.CLOCK_HZ(CLOCK_HZ)) controller (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half), .is_hd44780u(1'b0), .rom_a02(1'b0),
      .rs(rs), .rw(rw), .e(e), .db_i(db_i), .db_o(db_o), .db_oe(db_oe),
      .com(com), .seg(seg[39:0]), .m(unused_m), .cl1(cl1), .cl2(cl2), .d(d)
  );

  lcd_extension #(.SEGMENTS(SEGMENTS - 40)) extension (
      .clk(clk), .cl1(cl1), .cl2(cl2), .d(d), .seg(seg[SEGMENTS-1:40])
  );

  wire lit;
  wire [6:0] x, y;

  // Rows 3 and 4 are the far ends of rows 1 and 2.
  wire [7:0] segment = {1'b0, x} + (ROWS == 4 && y[4] ? ROW_DOTS[7:0] : 8'd0);
  wire [2:0] unused_bits = {y[6:5], segment[7]};

  dispsim_lcd_dots #(.COMMONS(16), .SEGMENTS(SEGMENTS)) glass (
      .clk(clk), .rst(rst), .com(com), .seg(seg),
      .common(y[3:0]), .segment(segment[$clog2(SEGMENTS)-1:0]), .lit(lit)
  );

  vga_screen #(.COLUMNS(COLUMNS), .ROWS(ROWS)) screen (
      .clk(clk), .rst(rst), .x(x), .y(y), .lit(lit), .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

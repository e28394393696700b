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
  wire lit;
  wire [7:0] x;
  wire [5:0] y;

  hd44780_module #(.CLOCK_HZ(49_500_000), .COLUMNS(COLUMNS), .ROWS(ROWS)) lcd (
      .clk(clk), .rst(rst), .rs(rs), .rw(rw), .e(e), .db_i(db_i), .db_o(db_o), .db_oe(db_oe),
      .pixel_clk(clk), .x(x), .y(y), .lit(lit)
  );

  vga_screen #(.COLUMNS(COLUMNS), .ROWS(ROWS)) screen (
      .clk(clk), .rst(rst), .x(x), .y(y), .lit(lit), .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

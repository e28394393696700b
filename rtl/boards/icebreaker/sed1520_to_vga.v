// A 122x32 graphic LCD module, of a master and a slave, with a VGA monitor for its glass.
`default_nettype none

module sed1520_to_vga (
    input  wire       clk,    // 49.5 MHz, which is the pixel clock too
    input  wire       rst,
    input  wire       a0,
    input  wire       rw,
    input  wire [1:0] e,      // bit 0 is the master, on the left
    input  wire       res,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire       db_oe,
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb     // two bits each, red highest
);
  wire lit;
  wire [7:0] x;
  wire [5:0] y;

  sed1520_module #(.CLOCK_HZ(49_500_000)) lcd (
      .clk(clk), .rst(rst), .a0(a0), .rw(rw), .e(e), .res(res),
      .db_i(db_i), .db_o(db_o), .db_oe(db_oe), .pixel_clk(clk), .x(x), .y(y), .lit(lit)
  );

  vga_screen #(.COLUMNS(1), .ROWS(1), .CELL_WIDTH(122), .CELL_HEIGHT(32)) screen (
      .clk(clk), .rst(rst), .x(x), .y(y), .lit(lit), .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

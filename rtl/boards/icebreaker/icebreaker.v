// An iCEBreaker in place of a character LCD: the HD44780 bus in, VGA out. It has not been run on a
// board. Its pins take 3.3 V at most, so a 5 V host needs level shifting; see docs/fpga.md.
`default_nettype none

module icebreaker #(
    parameter integer COLUMNS = 16,
    parameter integer ROWS    = 2
) (
    input  wire       clk_12mhz,
    input  wire       button_n,  // power-cycles the display
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    inout  wire [7:0] db,
    output wire       reading,   // DB is driven towards the host: a level shifter's direction
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb
);
  wire clk, rst;
  wire [7:0] db_i, db_o, db_oe;

  icebreaker_clock clock (.clk_12mhz(clk_12mhz), .button_n(button_n), .clk(clk), .rst(rst));

  SB_IO #(.PIN_TYPE(6'b1010_01), .PULLUP(1'b1)) db_pads[7:0] (
      .PACKAGE_PIN(db), .OUTPUT_ENABLE(db_oe), .D_OUT_0(db_o), .D_IN_0(db_i)
  );

  assign reading = db_oe[7];

  lcd_to_vga #(.COLUMNS(COLUMNS), .ROWS(ROWS)) display (
      .clk(clk), .rst(rst), .rs(rs), .rw(rw), .e(e), .db_i(db_i), .db_o(db_o), .db_oe(db_oe),
      .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

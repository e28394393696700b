// An iCEBreaker in place of a character LCD with an I2C backpack: two wires in, VGA out. It has not
// been run on a board. Its pins take 3.3 V at most; see docs/fpga.md.
`default_nettype none

module icebreaker_backpack #(
    parameter integer COLUMNS = 16,
    parameter integer ROWS    = 2
) (
    input  wire       clk_12mhz,
    input  wire       button_n,  // power-cycles the display
    input  wire       scl,
    inout  wire       sda,
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb
);
  wire clk, rst, sda_i, sda_oe;

  icebreaker_clock clock (.clk_12mhz(clk_12mhz), .button_n(button_n), .clk(clk), .rst(rst));

  SB_IO #(.PIN_TYPE(6'b1010_01), .PULLUP(1'b1)) sda_pad (
      .PACKAGE_PIN(sda), .OUTPUT_ENABLE(sda_oe), .D_OUT_0(1'b0), .D_IN_0(sda_i)
  );

  backpack_to_vga #(.COLUMNS(COLUMNS), .ROWS(ROWS)) display (
      .clk(clk), .rst(rst), .scl(scl), .sda_i(sda_i), .sda_oe(sda_oe),
      .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

// An iCEBreaker in place of a 122x32 graphic LCD: the SED1520 bus in, VGA out. It has not been run
// on a board. Its pins take 3.3 V at most, so a 5 V host needs level shifting; see docs/fpga.md.
`default_nettype none

module icebreaker_sed1520 (
    input  wire       clk_12mhz,
    input  wire       button_n,  // power-cycles the display
    input  wire       a0,
    input  wire       rw,
    input  wire       e1,
    input  wire       e2,
    input  wire       res,
    inout  wire [7:0] db,
    output wire       reading,   // DB is driven towards the host: a level shifter's direction
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb
);
  wire clk, rst;
  wire [7:0] db_i, db_o;

  icebreaker_clock clock (.clk_12mhz(clk_12mhz), .button_n(button_n), .clk(clk), .rst(rst));

  SB_IO #(.PIN_TYPE(6'b1010_01), .PULLUP(1'b1)) db_pads[7:0] (
      .PACKAGE_PIN(db), .OUTPUT_ENABLE(reading), .D_OUT_0(db_o), .D_IN_0(db_i)
  );

  sed1520_to_vga display (
      .clk(clk), .rst(rst), .a0(a0), .rw(rw), .e({e2, e1}), .res(res),
      .db_i(db_i), .db_o(db_o), .db_oe(reading), .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire

// A character LCD module on a PCF8574 backpack at 27H, with a VGA monitor for its glass.
`default_nettype none

module backpack_to_vga #(
    parameter integer COLUMNS = 16,  // 16 or 20
    parameter integer ROWS    = 2    // 2 or 4
) (
    input  wire       clk,     // 49.5 MHz, which is the pixel clock too
    input  wire       rst,
    input  wire       scl,
    input  wire       sda_i,
    output wire       sda_oe,  // pull SDA low
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb      // two bits each, red highest
);
  wire rs, rw, e, backlight;
  wire [3:0] nibble;
  wire [7:0] db_o, db_oe;
  wire [5:0] bright;

  // Either chip may pull a data line low.
  wire [7:0] db = {nibble, 4'hF} & (db_o | ~db_oe);

  pcf8574 #(.CLOCK_HZ(49_500_000)) expander (
      .clk(clk), .rst(rst), .is_a(1'b0), .a(3'd7), .scl(scl), .sda_i(sda_i), .sda_oe(sda_oe),
      .p_i({db[7:4], 1'b0, e, rw, rs}), .p_o({nibble, backlight, e, rw, rs})
  );

  lcd_to_vga #(.COLUMNS(COLUMNS), .ROWS(ROWS)) display (
      .clk(clk), .rst(rst), .rs(rs), .rw(rw), .e(e),
      .db_i({nibble, 4'hF}), .db_o(db_o), .db_oe(db_oe),
      .hsync(hsync), .vsync(vsync), .rgb(bright)
  );

  wire [3:0] unused_lower_db = db[3:0];

  // Without the backlight, each colour is halved.
  assign rgb = backlight ? bright : bright >> 1 & 6'b01_01_01;
endmodule

`default_nettype wire

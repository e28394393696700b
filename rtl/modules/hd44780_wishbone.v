// A character LCD module on an 8-bit Wishbone bus. Its parameters are those of hd44780_module.
`default_nettype none

module hd44780_wishbone #(
    parameter integer CLOCK_HZ    = 50_000_000,
    parameter integer COLUMNS     = 16,
    parameter integer ROWS        = 2,
    parameter integer SPLIT       = 0,
    parameter integer IS_HD44780U = 0,
    parameter integer ROM_A02     = 0
) (
    input  wire       clk,        // at CLOCK_HZ
    input  wire       rst,        // power-on; synchronous, at least four clocks long
    input  wire       wb_cyc_i,
    input  wire       wb_stb_i,
    input  wire       wb_we_i,
    input  wire       wb_adr_i,   // RS
    input  wire [7:0] wb_dat_i,
    output wire [7:0] wb_dat_o,
    output wire       wb_ack_o,
    input  wire       pixel_clk,  // at any rate
    input  wire [(COLUMNS > 42 ? 8 : 7):0] x,
    input  wire [5:0] y,
    output wire       lit         // two pixel clocks later
);
  wire rs, rw, e;
  wire [7:0] written, answer, driven;

  dispsim_wishbone #(.CLOCK_HZ(CLOCK_HZ)) bridge (
      .clk(clk), .rst(rst), .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i),
      .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
      .address(rs), .rw(rw), .e(e), .db_o(written), .db_i(answer | ~driven)
  );

  hd44780_module #(
      .CLOCK_HZ(CLOCK_HZ), .COLUMNS(COLUMNS), .ROWS(ROWS), .SPLIT(SPLIT),
      .IS_HD44780U(IS_HD44780U), .ROM_A02(ROM_A02)
  ) lcd (
      .clk(clk), .rst(rst), .rs(rs), .rw(rw), .e(e), .db_i(written), .db_o(answer), .db_oe(driven),
      .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit)
  );
endmodule

`default_nettype wire

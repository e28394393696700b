// A graphic LCD module on an 8-bit Wishbone bus. Its parameters are those of sed1520_module.
`default_nettype none

module sed1520_wishbone #(
    parameter integer CLOCK_HZ   = 50_000_000,
    parameter integer IS_SBN1661 = 0
) (
    input  wire       clk,        // at CLOCK_HZ
    input  wire       rst,        // power-on; synchronous, at least four clocks long
    input  wire       wb_cyc_i,
    input  wire       wb_stb_i,
    input  wire       wb_we_i,
    input  wire [1:0] wb_adr_i,   // bit 0 is A0, and bit 1 is 0 for the left chip
    input  wire [7:0] wb_dat_i,
    output wire [7:0] wb_dat_o,
    output wire       wb_ack_o,
    input  wire       pixel_clk,  // at any rate
    input  wire [7:0] x,
    input  wire [5:0] y,
    output wire       lit         // two pixel clocks later
);
  wire right_chip, a0, rw, e, unused_driven;
  wire [7:0] written, answer;

  dispsim_wishbone #(.CLOCK_HZ(CLOCK_HZ), .ADDRESS_BITS(2)) bridge (
      .clk(clk), .rst(rst), .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i),
      .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
      .address({right_chip, a0}), .rw(rw), .e(e), .db_o(written), .db_i(answer)
  );

  sed1520_module #(.CLOCK_HZ(CLOCK_HZ), .IS_SBN1661(IS_SBN1661)) lcd (
      .clk(clk), .rst(rst), .a0(a0), .rw(rw), .e({e && right_chip, e && !right_chip}), .res(1'b1),
      .db_i(written), .db_o(answer), .db_oe(unused_driven),
      .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit)
  );
endmodule

`default_nettype wire

module my_bc7278 #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       spi_clk, mosi,
    output wire       miso, key,
    output wire [3:0] dig,
    inout  wire [7:0] seg   // A to D need pull-ups
);
  wire ce, unused_ce_half;
  wire [7:0] seg_o, seg_oe;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(4_000)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(unused_ce_half)
  );

  bc7278 #(.CLOCK_HZ(CLOCK_HZ)) core (
      .clk(clk), .rst(rst), .ce(ce),
      .spi_clk(spi_clk), .mosi(mosi), .miso(miso),  // the clock idles high
      .key(key),                                    // flips when the key map changes
      .dig(dig),                                    // digit cathodes, active low
      .seg_i(seg), .seg_o(seg_o), .seg_oe(seg_oe)   // A to G, then DP; also the key matrix
  );

  genvar n;
  generate
    for (n = 0; n < 8; n = n + 1) begin : pads
      assign seg[n] = seg_oe[n] ? seg_o[n] : 1'bz;
    end
  endgenerate
endmodule

// Four LED digits and a keypad of 16 keys: a BC7278 with its oscillator and its key matrix.
`default_nettype none

module bc7278_module #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire        clk,       // at CLOCK_HZ
    input  wire        rst,       // power-on; synchronous, at least four clocks long
    input  wire        spi_clk,   // idles high
    input  wire        mosi,
    output wire        miso,
    output wire        key,       // flips whenever the key map changes
    input  wire [15:0] switches,  // S0 to S15; 1 is closed
    output reg  [31:0] segments   // a byte for each digit, the first lowest; bit 0 is A, and 1 is lit
);
  wire ce, unused_ce_half;
  wire [3:0] dig;
  wire [7:0] seg, seg_oe;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(4_000)) oscillator (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(unused_ce_half)
  );

  // A column is pulled up, unless a closed switch joins it to a row that the chip drives low.
  wire [3:0] low = seg_oe[7:4] & ~seg[7:4];
  wire [15:0] pulling = switches & {{4{low[3]}}, {4{low[2]}}, {4{low[1]}}, {4{low[0]}}};
  wire [3:0] columns = ~(pulling[15:12] | pulling[11:8] | pulling[7:4] | pulling[3:0]);

  bc7278 #(.CLOCK_HZ(CLOCK_HZ)) chip (
      .clk(clk), .rst(rst), .ce(ce), .spi_clk(spi_clk), .mosi(mosi), .miso(miso), .key(key),
      .dig(dig), .seg_i((seg & seg_oe) | ({4'hF, columns} & ~seg_oe)), .seg_o(seg), .seg_oe(seg_oe)
  );

  integer n;

  always @(posedge clk) begin
    for (n = 0; n < 4; n = n + 1) if (!dig[n]) segments[8*n+:8] <= seg;
    if (rst) segments <= 32'd0;
  end
endmodule

`default_nettype wire

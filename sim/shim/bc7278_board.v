// The chip with its 4x4 key matrix, which hangs on the segment pins.
`default_nettype none

module bc7278_board (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        spi_clk,
    input  wire        mosi,
    input  wire [15:0] switches,  // 1 is closed
    output wire        miso,
    output wire        key,
    output wire [ 3:0] dig,
    output wire [ 7:0] seg,       // driven high
    output wire [ 7:0] seg_oe
);
  wire [7:0] seg_o;

  // A pin that is let go is pulled up, unless a closed switch joins it to a row that is low.
  wire [3:0] low_rows = seg_oe[7:4] & ~seg_o[7:4];
  wire [15:0] pulling = switches & {{4{low_rows[3]}}, {4{low_rows[2]}}, {4{low_rows[1]}}, {4{low_rows[0]}}};
  wire [3:0] columns = ~(pulling[15:12] | pulling[11:8] | pulling[7:4] | pulling[3:0]);

  assign seg = seg_o & seg_oe;

  bc7278
`ifdef DISPSIM_CLOCK_HZ
  #(.CLOCK_HZ(`DISPSIM_CLOCK_HZ))
`endif
  chip (
      .clk(clk), .rst(rst), .ce(ce), .spi_clk(spi_clk), .mosi(mosi), .miso(miso), .key(key),
      .dig(dig), .seg_i(seg | (~seg_oe & {4'hF, columns})), .seg_o(seg_o), .seg_oe(seg_oe)
  );
endmodule

`default_nettype wire

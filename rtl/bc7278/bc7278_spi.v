// The SPI port. It has no chip select, so a long silence on CLK is what starts a new command.
`default_nettype none

module bc7278_spi #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        spi_clk,
    input  wire        mosi,
    output wire        miso,
    input  wire [15:0] key_map,
    output wire        valid,    // a command's last bit has arrived
    output wire [15:0] command   // address, then data
);
  localparam [6:0] SILENT_TICKS = 111;  // the next comes 27.75 to 28 ms after the last edge

  wire clk_now, clk_last, unused_early, mostly_high, last_high;

  dispsim_strobe #(.CLOCK_HZ(CLOCK_HZ)) clock (
      .clk(clk), .rst(rst), .pins(spi_clk), .strobes(1'b1),
      .early(unused_early), .now(clk_now), .last(clk_last)
  );

  reg [6:0] silence;
  reg reset_due;  // on the coming tick
  reg [3:0] bit_count;
  reg last_bit;   // CLK was low a clock ago, and its rise will end a command
  reg [14:0] received;
  reg [15:0] sending;

  wire rise = clk_now && !clk_last;
  wire fall = clk_last && !clk_now;
  wire resets = ce && reset_due;
  wire [3:0] bits = resets ? 4'd0 : bit_count;

  bc7278_average average (
      .clk(clk), .rst(rst), .low(!clk_now), .discard(resets && !clk_last), .mosi(mosi),
      .mostly_high(mostly_high), .last_high(last_high)
  );

  assign valid = last_bit && clk_now && !resets;
  assign command = {received, mostly_high};
  assign miso = sending[15];

  always @(posedge clk) begin
    if (rise) received <= {received[13:0], resets ? last_high : mostly_high};
    reset_due <= silence == SILENT_TICKS && !rise && !fall;
    last_bit  <= bits == 4'd15 && !clk_now;

    if (rst) begin
      silence   <= 7'd0;
      bit_count <= 4'd0;
      sending   <= 16'hFFFF;
    end else begin
      // It may wrap: a second reset with no edge between changes nothing.
      if (rise || fall) silence <= 7'd0;
      else if (ce) silence <= silence + 7'd1;

      bit_count <= bits + {3'd0, rise};
      if (fall) sending <= bits == 4'd0 ? key_map : {sending[14:0], 1'b1};
    end
  end
endmodule

`default_nettype wire

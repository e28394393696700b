// BC7278 four-digit LED driver with a 16-key keypad, from the SPI port to the drive pins.
//
// An edge of CLK that lands on the same clock as a tick counts as coming after it.
`default_nettype none

module bc7278 #(
    parameter integer CLOCK_HZ = 50_000_000  // of `clk`; it sets the hold-off that hides ringing
) (
    input  wire       clk,      // at CLOCK_HZ
    input  wire       rst,      // power-on; synchronous, at least three clocks long
    input  wire       ce,       // one pulse every 250 us
    input  wire       spi_clk,  // the CLK pin; idles high
    input  wire       mosi,
    output wire       miso,
    output wire       key,      // flips whenever the key map changes
    output wire [3:0] dig,      // digit cathodes, active low
    input  wire [7:0] seg_i,    // A to G, then DP; the keys need pull-ups on A to D
    output wire [7:0] seg_o,
    output wire [7:0] seg_oe
);
  wire command_valid, row_read, second_pass, map_update, blink_dark;
  wire [15:0] command, key_map;
  wire [7:0] blink_rate, lit;
  wire [1:0] digit;
  wire [3:0] unused_rows = seg_i[7:4];

  bc7278_spi #(.CLOCK_HZ(CLOCK_HZ)) spi (
      .clk(clk), .rst(rst), .ce(ce), .spi_clk(spi_clk), .mosi(mosi), .miso(miso),
      .key_map(key_map), .valid(command_valid), .command(command)
  );

  bc7278_registers registers (
      .clk(clk), .rst(rst), .write(command_valid), .address(command[15:8]), .data(command[7:0]),
      .digit(digit), .blink_dark(blink_dark), .lit(lit), .blink_rate(blink_rate)
  );

  bc7278_scan scan (
      .clk(clk), .rst(rst), .ce(ce), .lit(lit), .blink_rate(blink_rate),
      .digit(digit), .blink_dark(blink_dark), .row_read(row_read), .second_pass(second_pass),
      .map_update(map_update), .dig(dig), .seg_o(seg_o), .seg_oe(seg_oe)
  );

  bc7278_keys keys (
      .clk(clk), .rst(rst), .columns(seg_i[3:0]), .row_read(row_read), .second_pass(second_pass),
      .map_update(map_update), .key_map(key_map), .key(key)
  );
endmodule

`default_nettype wire

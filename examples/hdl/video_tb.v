// A source of colour bars in parallel RGB, and its test against a live TFT module.
//
//   $ iverilog -o tb $(dispsim flags icarus) video_tb.v && vvp tb
`timescale 1ns / 1ps

module video_source (
    input  wire        clk,
    output reg         hsync = 1,
    output reg         vsync = 1,
    output reg  [23:0] rgb = 0
);
  localparam LINE = 408, LEFT = 68, FIELD = 262, TOP = 18;

  reg  [8:0] x = 0;
  reg  [8:0] y = 0;
  wire [8:0] bar = (x - LEFT) / 40;
  wire       visible = x >= LEFT && x < LEFT + 320 && y >= TOP && y < TOP + 240;

  // The module takes its inputs as the clock rises, so they change as it falls.
  always @(negedge clk) begin
    x <= x == LINE - 1 ? 0 : x + 1;
    if (x == LINE - 1) y <= y == FIELD - 1 ? 0 : y + 1;
    hsync <= x >= 30;
    vsync <= y >= 3;
    rgb   <= visible ? {{8{!bar[1]}}, {8{!bar[2]}}, {8{!bar[0]}}} : 0;
  end
endmodule

module video_tb;
  parameter HIGH_NS = 78;  // of a 156 ns period; 5 breaks the rule data-hold

  // White, yellow, cyan, green, magenta, red, blue and black.
  localparam [8*24-1:0] BARS = 192'hFFFFFF_FFFF00_00FFFF_00FF00_FF00FF_FF0000_0000FF_000000;

  reg clk = 0;
  wire hsync, vsync;
  wire [7:0] r, g, b;
  integer x, y;

  initial forever begin
    #(156 - HIGH_NS) clk = 1;
    #HIGH_NS clk = 0;
  end

  video_source source (.clk(clk), .hsync(hsync), .vsync(vsync), .rgb({r, g, b}));
  dispsim_hx8218 tft (.dclk(clk), .hsync(hsync), .vsync(vsync), .r(r), .g(g), .b(b));

  initial begin
    repeat (2) @(negedge vsync);
    tft.save_png("video.png");
    if (tft.violations != 0) $fatal(1, "the source broke a rule");
    for (y = 0; y < 240; y = y + 1) begin
      for (x = 0; x < 320; x = x + 1) begin
        if (tft.pixel(x, y) != {8'b0, BARS[24*(7-x/40)+:24]})
          $fatal(1, "pixel %0d,%0d is %h", x, y, tft.pixel(x, y));
      end
    end
    $finish;
  end
endmodule

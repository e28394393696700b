// The small parts in rtl/common, in Icarus Verilog.
`default_nettype none

// Half tick n must come on the first clock at or after n / (2 x TICK_HZ) seconds.
module ticks_check #(
    parameter integer CLOCK_HZ = 1,
    parameter integer TICK_HZ  = 1
) (
    input  wire clk,
    input  wire rst,
    output wire ok
);
  wire ce, ce_half;
  reg [63:0] clocks = 0, ticks = 0;
  reg wrong = 0;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(TICK_HZ)) dut (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  wire [63:0] halves = clocks * 2 * TICK_HZ / CLOCK_HZ;
  wire pulse = clocks != 0 && halves != (clocks - 1) * 2 * TICK_HZ / CLOCK_HZ;
  assign ok = !wrong && ticks > 4;

  always @(posedge clk) begin
    if (!rst) begin
      clocks <= clocks + 1;
      ticks  <= ticks + ce;
      if ({ce, ce_half} !== {pulse && !halves[0], pulse && halves[0]}) wrong <= 1;
    end
  end
endmodule

module parts_test;
  reg clk = 0, ready = 1, failed = 0;
  wire rst;
  wire [5:0] ticks_ok;

  always #1 clk = !clk;

  dispsim_power_on power_on (.clk(clk), .ready(ready), .rst(rst));

  ticks_check #(48_000_000, 270_000) hd44780 (clk, rst, ticks_ok[0]);
  ticks_check #(50_000_000, 32_768) w33d0160 (clk, rst, ticks_ok[1]);
  ticks_check #(12_000_000, 4_000) bc7278 (clk, rst, ticks_ok[2]);
  ticks_check #(33_333_333, 18_000) no_common_factor (clk, rst, ticks_ok[3]);
  ticks_check #(65_536, 32_768) slowest_clock (clk, rst, ticks_ok[4]);
  ticks_check #(1_048_576, 32_768) power_of_two (clk, rst, ticks_ok[5]);

  // Glass of three commons and five segments, on which dot (c, s) is lit if c + s is odd.
  reg [2:0] com = 0;
  reg [4:0] seg = 0;
  reg [1:0] common = 0;
  reg [2:0] segment = 0;
  wire lit;

  dispsim_lcd_dots #(.COMMONS(3), .SEGMENTS(5)) glass (
      .clk(clk), .rst(rst), .com(com), .seg(seg), .common(common), .segment(segment), .lit(lit)
  );

  task check(input condition, input [8*40-1:0] what);
    if (condition !== 1'b1) begin
      $display("FAIL: %0s", what);
      failed = 1;
    end
  endtask

  // Each common is selected for the least time that the module asks, with the segments a clock late.
  task scan_and_read(input integer commons);
    integer n;
    begin
      for (n = 0; n < 3 * commons; n = n + 1) begin
        com = 1 << n % commons;
        @(negedge clk) seg = n % commons == 1 ? 5'b10101 : 5'b01010;
        repeat (3 * 6) @(negedge clk);
      end
      for (n = 0; n < 15; n = n + 1) begin
        common  = n / 5;
        segment = n % 5;
        @(negedge clk) check(lit === (common < commons && common[0] != segment[0]), "a dot");
      end
    end
  endtask

  initial begin
    repeat (7) @(negedge clk) check(rst, "reset lasts eight clocks");
    @(negedge clk) check(!rst, "reset ends");
    scan_and_read(3);
    scan_and_read(2);
    repeat (20_000) @(negedge clk);
    check(&ticks_ok, "ticks come on time");

    ready = 0;
    @(negedge clk) ready = 1;
    @(negedge clk);
    repeat (6) @(negedge clk) check(rst, "a dip gives a whole reset");
    if (!failed) $display("the parts pass");
    $finish;
  end
endmodule

`default_nettype wire

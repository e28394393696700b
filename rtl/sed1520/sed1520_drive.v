// The segment and common drivers.
`default_nettype none

module sed1520_drive (
    input  wire        clk,
    input  wire        rst,
    input  wire        master,
    input  wire        is_sed1521,
    input  wire        display_on,
    input  wire        static_drive,
    input  wire        adc_reverse,
    input  wire [ 4:0] row,
    input  wire [39:0] left_dots,      // the line latch, each half from its outer edge
    input  wire [39:0] right_dots,
    input  wire        line_mirrored,
    output reg  [79:0] seg,
    output reg  [15:0] com,
    output reg         power_save
);
  localparam [79:40] SED1520_SEGMENTS = {19'd0, {21{1'b1}}};

  // A command is two clocks quicker than a tick, and waits so that the two act in the order in which
  // they came. The line latch is another clock behind the row.
  reg [2:0] modes;
  reg on, is_static, reverses;
  reg lit, all_on, reversed;


  wire [79:40] fitted = is_sed1521 ? ~40'd0 : SED1520_SEGMENTS;
  wire swapped = reversed != line_mirrored;
  wire [39:0] low_dots = swapped ? right_dots : left_dots;
  wire [39:0] high_dots = swapped ? left_dots : right_dots;  // from SEG79 down
  wire own_row = row[4] != master;
  wire [3:0] common = master ? row[3:0] : ~row[3:0];

  // This is only wiring. A loop over the bits would take half of the time to simulate the chip.
  function [39:0] mirrored(input [39:0] dots);
    begin
      mirrored = {dots[7:0], dots[15:8], dots[23:16], dots[31:24], dots[39:32]};
      mirrored = (mirrored & {5{8'h0F}}) << 4 | (mirrored & {5{8'hF0}}) >> 4;
      mirrored = (mirrored & {5{8'h33}}) << 2 | (mirrored & {5{8'hCC}}) >> 2;
      mirrored = (mirrored & {5{8'h55}}) << 1 | (mirrored & {5{8'hAA}}) >> 1;
    end
  endfunction

  always @(posedge clk) begin
    modes <= {display_on, static_drive, adc_reverse};
    {on, is_static, reverses} <= rst ? 3'd0 : modes;
    {lit, all_on, reversed} <= {on, is_static, reverses};

    seg[39:0]  <= !lit ? 40'd0 : all_on ? ~40'd0 : low_dots;
    seg[79:40] <= !lit ? 40'd0 : all_on ? fitted : fitted & mirrored(high_dots);

    if (is_sed1521) com <= 16'd0;
    else if (is_static) com <= {16{on}};
    else com <= {15'd0, own_row} << common;

    power_save <= is_static && !on;
  end
endmodule

`default_nettype wire

// The 1/4-duty scan: each common in turn, with two dots of every digit.
`default_nettype none

module w33d0160_scan (
    input  wire         clk,
    input  wire         rst,
    input  wire         ticked,
    input  wire [  1:0] frame_rate,
    input  wire [ 11:0] prescaler,    // ticks since power-on
    input  wire         all_on,
    input  wire [159:0] normal_dots,
    input  wire         blank,        // hide the normal dots
    input  wire         clock_shows,
    input  wire [159:0] face,
    input  wire [159:0] face_digits,
    output reg  [  3:0] com,
    output reg  [ 39:0] seg,
    output reg          pol
);
  localparam [1:0] RATE_16_HZ = 1, RATE_64_HZ = 2;

  // Scaled so that a row is always the low nine bits.
  wire [11:0] count = frame_rate == RATE_16_HZ ? prescaler
                    : frame_rate == RATE_64_HZ ? prescaler << 2 : prescaler << 1;
  wire [1:0] row = count[10:9];

  // COM1 to COM4 carry F, G, E, D on the higher of a digit's pins and A, B, C, H on the lower.
  function [39:0] segments(input [159:0] dots, input [1:0] common);
    integer digit;
    for (digit = 0; digit < 20; digit = digit + 1) begin
      case (common)
        2'd0: segments[38-2*digit+:2] = {dots[8*digit+5], dots[8*digit+0]};
        2'd1: segments[38-2*digit+:2] = {dots[8*digit+6], dots[8*digit+1]};
        2'd2: segments[38-2*digit+:2] = {dots[8*digit+4], dots[8*digit+2]};
        2'd3: segments[38-2*digit+:2] = {dots[8*digit+3], dots[8*digit+7]};
      endcase
    end
  endfunction

  wire [159:0] normal = blank ? 160'd0 : normal_dots;

  always @(posedge clk) begin
    if (rst) begin
      {pol, com, seg} <= {1'b0, 4'b0001, ~40'd0};
    end else if (ticked && count[8:0] == 9'd0) begin
      pol <= count[11];
      com <= 4'd1 << row;
      seg <= all_on ? ~40'd0 : segments(clock_shows ? (normal & ~face_digits) | face : normal, row);
    end
  end
endmodule

`default_nettype wire

// The 1/4-duty scan: each common in turn, with two dots of every digit. A row starts a clock after
// its tick, to show what the tick did.
`default_nettype none

module w33d0160_scan (
    input  wire         clk,
    input  wire         rst,
    input  wire         ce,
    input  wire [  1:0] frame_rate,
    input  wire [ 11:0] prescaler,     // ticks since power-on
    input  wire         all_on,
    input  wire [159:0] dots,          // eight to a digit, with digit 1 lowest
    input  wire         blank,         // hide them
    input  wire         clock_chosen,
    input  wire [ 69:0] glyphs,        // of the clock's ten digits
    input  wire [  9:0] shown,
    input  wire         leap_dot,
    output reg  [  3:0] com,
    output reg  [ 39:0] seg,
    output reg          pol
);
  localparam [1:0] RATE_16_HZ = 1, RATE_64_HZ = 2;

  reg row_ends, next_pol, row_starts;
  reg [1:0] row;

  always @* begin
    case (frame_rate)
      RATE_16_HZ: {next_pol, row, row_ends} = {prescaler[11:9], &prescaler[8:0]};
      RATE_64_HZ: {next_pol, row, row_ends} = {prescaler[9:7], &prescaler[6:0]};
      default:    {next_pol, row, row_ends} = {prescaler[10:8], &prescaler[7:0]};
    endcase
  end

  // COM1 to COM4 carry F, G, E, D on the higher of a digit's pins and A, B, C, H on the lower.
  function [1:0] pins(input [7:0] digit, input [1:0] common);
    reg [3:0] higher, lower;
    begin
      higher = {digit[3], digit[4], digit[6], digit[5]};
      lower  = {digit[7], digit[2:0]};
      pins   = {higher[common], lower[common]};
    end
  endfunction

  // The digits that the clock takes, from its last; digit 20 has the leap dot.
  localparam [49:0] PLACES = {5'd18, 5'd17, 5'd15, 5'd14, 5'd12, 5'd11, 5'd7, 5'd6, 5'd4, 5'd3};

  integer n;

  always @(posedge clk) begin
    row_starts <= !rst && ce && row_ends;
    if (rst) begin
      {pol, com, seg} <= {1'b0, 4'b0001, ~40'd0};
    end else if (row_starts) begin
      pol <= next_pol;
      com <= 4'd1 << row;
      for (n = 0; n < 20; n = n + 1) seg[38-2*n+:2] <= blank ? 2'd0 : pins(dots[8*n+:8], row);
      if (clock_chosen) begin
        for (n = 0; n < 10; n = n + 1) begin
          seg[40-2*PLACES[5*n+:5]+:2] <= shown[n] ? pins({1'b0, glyphs[7*n+:7]}, row) : 2'd0;
        end
        seg[1:0] <= pins({leap_dot, 7'd0}, row);
      end
      if (all_on) seg <= ~40'd0;
    end
  end
endmodule

`default_nettype wire

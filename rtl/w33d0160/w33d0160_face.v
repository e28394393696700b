// The segment pins for each row: two dots of every digit, from the memory or from the clock.
`default_nettype none

module w33d0160_face (
    input  wire         clk,
    input  wire         rst,
    input  wire         row_starts,
    input  wire [  1:0] row,
    input  wire         all_on,
    input  wire [159:0] dots,          // eight to a digit, with digit 1 lowest
    input  wire         blank,         // hide them
    input  wire         clock_chosen,
    input  wire [ 39:0] fields,        // from bit 0: month, day, hour, minute, second, as BCD bytes
    input  wire [  3:0] dark,          // the first four of those
    input  wire         leading_zero,  // of hour, minute and second
    input  wire         leap_dot,
    output reg  [ 39:0] seg
);
  //                               9  8  7  6  5  4  3  2  1  0
  localparam [127:0] SHAPES = 128'h6F_7F_07_7D_6D_66_4F_5B_06_3F;  // bit 0 is segment A

  // The digit that holds each field's tens, from the second's down. Digit 20 has the leap dot.
  localparam [24:0] PLACES = {5'd17, 5'd14, 5'd11, 5'd6, 5'd3};

  // COM1 to COM4 carry F, G, E, D on the higher of a digit's pins and A, B, C, H on the lower.
  function [1:0] pins(input [7:0] digit);
    reg [3:0] higher, lower;
    begin
      higher = {digit[3], digit[4], digit[6], digit[5]};
      lower  = {digit[7], digit[2:0]};
      pins   = {higher[row], lower[row]};
    end
  endfunction

  function [3:0] field_pins(input [7:0] bcd, input shows_zero);
    begin
      field_pins[3:2] = shows_zero || bcd[7:4] != 4'd0 ? pins(SHAPES[8*bcd[7:4]+:8]) : 2'd0;
      field_pins[1:0] = pins(SHAPES[8*bcd[3:0]+:8]);
    end
  endfunction

  wire [4:0] lit = {1'b1, ~dark};

  integer n;

  always @(posedge clk) begin
    if (rst) begin
      seg <= ~40'd0;
    end else if (row_starts) begin
      for (n = 0; n < 20; n = n + 1) seg[38-2*n+:2] <= blank ? 2'd0 : pins(dots[8*n+:8]);
      if (clock_chosen) begin
        for (n = 0; n < 5; n = n + 1) begin
          seg[38-2*PLACES[5*n+:5]+:4] <= lit[n] ? field_pins(fields[8*n+:8], n >= 2 && leading_zero) : 4'd0;
        end
        seg[1:0] <= pins({leap_dot, 7'd0});
      end
      if (all_on) seg <= ~40'd0;
    end
  end
endmodule

`default_nettype wire

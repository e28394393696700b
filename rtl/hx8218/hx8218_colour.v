// BT.601 Y, Cb and Cr to RGB, in three clocks:
//   R = 298y + 409v,  G = 298y - 100u - 208v,  B = 298y + 516u,  each rounded, over 256 and clamped.
`default_nettype none

module hx8218_colour (
    input  wire        clk,
    input  wire [ 7:0] luma,
    input  wire [ 7:0] cb,
    input  wire [ 7:0] cr,
    output wire [23:0] rgb
);
  // The offsets of Y, Cb and Cr and the rounding, gathered into one constant for each colour. The
  // sums are taken modulo 2^19, which holds every result with its sign.
  localparam [18:0] R_BIAS = 19'd128 - 19'd298 * 19'd16 - 19'd409 * 19'd128;
  localparam [18:0] G_BIAS = 19'd128 - 19'd298 * 19'd16 + 19'd308 * 19'd128;
  localparam [18:0] B_BIAS = 19'd128 - 19'd298 * 19'd16 - 19'd516 * 19'd128;

  wire [18:0] y = {11'd0, luma};
  wire [18:0] u = {11'd0, cb};
  wire [18:0] v = {11'd0, cr};
  reg [18:0] y298, v409, u100, v208, u516;
  reg [18:0] y_part, r_part, g_part, b_part;
  reg [18:0] red, green, blue;

  always @(posedge clk) begin
    y298 <= 19'd298 * y;
    v409 <= 19'd409 * v;
    u100 <= 19'd100 * u;
    v208 <= 19'd208 * v;
    u516 <= 19'd516 * u;

    y_part <= y298;
    r_part <= R_BIAS + v409;
    g_part <= G_BIAS - u100 - v208;
    b_part <= B_BIAS + u516;

    red   <= y_part + r_part;
    green <= y_part + g_part;
    blue  <= y_part + b_part;
  end

  function [7:0] clamped(input [10:0] value);
    clamped = value[10] ? 8'h00 : value[9:8] != 2'd0 ? 8'hFF : value[7:0];
  endfunction

  wire [23:0] unused_fractions = {red[7:0], green[7:0], blue[7:0]};
  assign rgb = {clamped(red[18:8]), clamped(green[18:8]), clamped(blue[18:8])};
endmodule

`default_nettype wire

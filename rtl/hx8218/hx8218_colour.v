// BT.601 Y, Cb and Cr to RGB, in three clocks:
//   R = 298y + 409v,  G = 298y - 100u - 208v,  B = 298y + 516u,  each rounded, over 256 and clamped.
`default_nettype none

module hx8218_colour (
    input  wire        clk,
    input  wire        enable,  // on each of the three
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

  // Each register is numbered by the weights of its bits, and leaves out those that are always 0.
  reg [16:1] y298, y_part;
  reg [16:0] v409;
  reg [14:2] u100;
  reg [15:4] v208;
  reg [17:2] u516;
  reg [18:0] r_part, red;
  reg [18:2] g_part, b_part;
  reg [18:1] green, blue;

  always @(posedge clk) begin
    if (enable) begin
      y298 <= 16'd149 * luma;
      v409 <= 17'd409 * cr;
      u100 <= 13'd25 * cb;
      v208 <= 12'd13 * cr;
      u516 <= 16'd129 * cb;

      y_part <= y298;
      r_part <= R_BIAS + {2'd0, v409};
      g_part <= G_BIAS[18:2] - {4'd0, u100} - {3'd0, v208, 2'd0};
      b_part <= B_BIAS[18:2] + {1'd0, u516};

      red   <= {2'd0, y_part, 1'b0} + r_part;
      green <= {2'd0, y_part} + {g_part, 1'b0};
      blue  <= {2'd0, y_part} + {b_part, 1'b0};
    end
  end

  // A sum's top bit is its sign, and the next two say that it is over 255.
  assign rgb[23:16] = red[18] ? 8'h00 : red[17:16] != 2'd0 ? 8'hFF : red[15:8];
  assign rgb[15:8] = green[18] ? 8'h00 : green[17:16] != 2'd0 ? 8'hFF : green[15:8];
  assign rgb[7:0] = blue[18] ? 8'h00 : blue[17:16] != 2'd0 ? 8'hFF : blue[15:8];

  wire [21:0] unused_fractions = {red[7:0], green[7:1], blue[7:1]};
endmodule

`default_nettype wire

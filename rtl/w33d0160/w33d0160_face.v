// The clock's ten digits, from the month's tens to the second's units.
`default_nettype none

module w33d0160_face (
    input  wire        leading_zero,  // of hour, minute and second
    input  wire [ 3:0] dark,          // from bit 0: month, day, hour, minute
    input  wire [39:0] fields,        // those and the second, as BCD bytes
    output wire [69:0] glyphs,
    output wire [ 9:0] shown
);
  wire [4:0] lit = {1'b1, ~dark};

  genvar n;
  generate
    for (n = 0; n < 5; n = n + 1) begin : field
      dispsim_hex_glyph tens (.value(fields[8*n+4+:4]), .segments(glyphs[14*n+:7]));
      dispsim_hex_glyph units (.value(fields[8*n+:4]), .segments(glyphs[14*n+7+:7]));

      assign shown[2*n]   = lit[n] && ((n >= 2 && leading_zero) || fields[8*n+4+:4] != 4'd0);
      assign shown[2*n+1] = lit[n];
    end
  endgenerate
endmodule

`default_nettype wire

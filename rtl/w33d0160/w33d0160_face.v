// Lays the clock over one row of the display.
`default_nettype none

module w33d0160_face (
    input  wire        leading_zero,
    input  wire [ 4:0] dark,          // from bit 0: month, day, hour, minute, leap count
    input  wire [39:0] fields,        // BCD bytes from bit 0: month, day, hour, minute, second
    input  wire        leap_year,
    input  wire [ 1:0] row,
    input  wire [17:0] between,       // the pins of the nine digits that the clock leaves alone
    output wire [39:0] seg
);
  wire [19:0] pins;

  genvar n;
  generate
    for (n = 0; n < 5; n = n + 1) begin : field
      wire off = n < 4 && dark[n];
      wire drops_zero = n < 2 && !leading_zero && fields[8*n+4+:4] == 4'd0;
      wire [6:0] tens, units;
      wire [1:0] tens_pins, units_pins;

      dispsim_hex_glyph tens_glyph (.value(fields[8*n+4+:4]), .segments(tens));
      dispsim_hex_glyph units_glyph (.value(fields[8*n+:4]), .segments(units));
      w33d0160_digit tens_digit (.dots({1'b0, tens}), .row(row), .pins(tens_pins));
      w33d0160_digit units_digit (.dots({1'b0, units}), .row(row), .pins(units_pins));

      assign pins[4*n+:4] = off ? 4'd0 : {drops_zero ? 2'd0 : tens_pins, units_pins};
    end
  endgenerate

  // Month at digit 3, day at 6, hour at 11, minute at 14, second at 17, and digit 20's H.
  assign seg = {
    between[17:14], pins[0+:4], between[13:12], pins[4+:4], between[11:6], pins[8+:4],
    between[5:4], pins[12+:4], between[3:2], pins[16+:4], between[1:0],
    1'b0, leap_year && !dark[4] && row == 2'd3
  };
endmodule

`default_nettype wire

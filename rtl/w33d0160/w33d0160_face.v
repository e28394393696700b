// The clock as dots, eight to a digit with digit 1 lowest.
`default_nettype none

module w33d0160_face (
    input  wire         leading_zero,
    input  wire [  4:0] dark,          // from bit 0: month, day, hour, minute, leap count
    input  wire [  7:0] month,
    input  wire [  7:0] day,
    input  wire [  7:0] hour,
    input  wire [  7:0] minute,
    input  wire [  7:0] second,
    input  wire         leap_year,
    output wire [159:0] dots,
    output wire [159:0] owned          // the dots of the clock's own digits
);
  wire [39:0] fields = {second, minute, hour, day, month};
  wire [4:0] field_dark = {1'b0, dark[3:0]};
  wire [79:0] pairs;

  genvar n;
  generate
    for (n = 0; n < 5; n = n + 1) begin : field
      wire [3:0] tens_value = fields[8*n+4+:4];
      wire drops_zero = n < 2 && !leading_zero && tens_value == 4'd0;
      wire [6:0] tens, units;

      dispsim_hex_glyph tens_glyph (.value(tens_value), .segments(tens));
      dispsim_hex_glyph units_glyph (.value(fields[8*n+:4]), .segments(units));

      assign pairs[16*n+:16] = field_dark[n] ? 16'd0 : {1'b0, units, 1'b0, drops_zero ? 7'd0 : tens};
    end
  endgenerate

  // From digit 20 down: leap dot, second at 17, minute at 14, hour at 11, day at 6, month at 3.
  assign dots = {
    leap_year && !dark[4], 15'd0, pairs[64+:16], 8'd0, pairs[48+:16], 8'd0, pairs[32+:16],
    24'd0, pairs[16+:16], 8'd0, pairs[0+:16], 16'd0
  };
  assign owned = 160'hFF_00_FFFF_00_FFFF_00_FFFF_000000_FFFF_00_FFFF_0000;
endmodule

`default_nettype wire

// The seven-segment shapes of the digits 0 to F.
`default_nettype none

module dispsim_hex_glyph (
    input  wire [3:0] value,
    output wire [6:0] segments  // bit 0 is A; 1 is lit
);
  // Not a `case`: Yosys takes that for a ROM, and moves the register that feeds it to its far side.
  //                                F  E  D  C  B  A  9  8  7  6  5  4  3  2  1  0
  localparam [127:0] SHAPES = 128'h71_79_5E_39_7C_77_6F_7F_07_7D_6D_66_4F_5B_06_3F;

  assign segments = SHAPES[{value, 3'd0}+:7];
endmodule

`default_nettype wire

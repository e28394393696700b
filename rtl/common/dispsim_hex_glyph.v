// The seven-segment shapes of the digits 0 to F.
`default_nettype none

module dispsim_hex_glyph (
    input  wire [3:0] value,
    output wire [6:0] segments  // bit 0 is A; 1 is lit
);
  // Not a `case`: Yosys takes that for a ROM, and moves the register that feeds it to its far side.
  // There are two tables because a simulator is slow to index one of more than 64 bits.
  localparam [63:0] FROM_7_TO_0 = 64'h07_7D_6D_66_4F_5B_06_3F;
  localparam [63:0] FROM_F_TO_8 = 64'h71_79_5E_39_7C_77_6F_7F;

  wire [63:0] shapes = value[3] ? FROM_F_TO_8 : FROM_7_TO_0;

  assign segments = shapes[{value[2:0], 3'd0}+:7];
endmodule

`default_nettype wire

// One digit's two pins. COM1 to COM4 carry F, G, E, D on the higher and A, B, C, H on the lower.
`default_nettype none

module w33d0160_digit (
    input  wire [7:0] dots,  // bit 0 is A
    input  wire [1:0] row,
    output wire [1:0] pins
);
  wire [3:0] higher = {dots[3], dots[4], dots[6], dots[5]};
  wire [3:0] lower = {dots[7], dots[2:0]};

  assign pins = {higher[row], lower[row]};
endmodule

`default_nettype wire

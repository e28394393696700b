// The top of a design for harness.cpp.
module harness_top #(
    parameter HOST_HZ = 0
) (
    input  wire clk,
    output wire judged
);
  wire rs, e;
  wire [3:0] d;

  nibble_host host (clk, rs, e, d);
  dispsim_hd44780 #(.DB_BITS(4), .HOST_HZ(HOST_HZ)) lcd (.rs(rs), .e(e), .db(d), .host_clk(clk));
  assign judged = lcd.judged;
endmodule

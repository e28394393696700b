// nibble_host.v, in the kinds of bench that its author might write.
`timescale 1ns / 1ps

module nibble_tb #(
    parameter CONFIG = "",
    parameter DB_BITS = 4,
    parameter HOST_HZ = 0,
    parameter HALF_NS = 50_000,
    parameter WAIT = 500,
    parameter UNKNOWN_E = 0
);
  reg clk = 0;
  wire rs, e;
  wire [3:0] d;

  nibble_host #(.WAIT(WAIT)) host (clk, rs, e, d);
  dispsim_hd44780 #(.CONFIG(CONFIG), .DB_BITS(DB_BITS), .HOST_HZ(HOST_HZ)) lcd (
      .rs(rs), .e(UNKNOWN_E ? 1'bx : e), .db(d), .host_clk(clk));

  initial begin
    repeat (4000) #HALF_NS clk = !clk;
    $display("judged %0d, text '%0s'", lcd.judged, lcd.text);
    $finish;
  end
endmodule

// The example driver at 50 MHz, with a display or without. Without one the bus is pulled up, and
// then down once the display would have taken the text, so that the traffic is much the same.
`timescale 1ns / 1ps

module icarus_model;
  parameter MS = 10;

  reg clk = 0;
  reg rst = 1;
  wire rs, rw, e;
  wire [7:0] db;

  initial forever #10 clk = !clk;
  initial #95 rst = 0;
  initial #(MS * 1_000_000) $finish;

  lcd_driver driver (.clk(clk), .rst(rst), .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_db(db), .done());

`ifdef DISPLAY
  dispsim_hd44780 lcd (.rs(rs), .rw(rw), .e(e), .db(db));
`else
  reg [7:0] rest = 8'hFF;
  initial #12_000_000 rest = 0;
  assign (pull1, pull0) db = rest;
`endif
endmodule

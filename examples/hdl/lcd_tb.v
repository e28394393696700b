// Tests lcd_driver.v against a live display.
//
//   $ iverilog -o tb $(dispsim flags icarus) lcd_tb.v lcd_driver.v && vvp tb
//   $ verilator --binary --top-module lcd_tb $(dispsim flags verilator) lcd_tb.v lcd_driver.v
//   $ obj_dir/Vlcd_tb
`timescale 1ns / 1ps

module lcd_tb;
  parameter E_CLOCKS = 13;  // 5 breaks the rule e-pulse-width

  reg clk = 0;
  reg rst = 1;
  wire rs, rw, e, done;
  wire [7:0] db;

  initial forever #10 clk = !clk;

  lcd_driver #(.E_CLOCKS(E_CLOCKS)) driver (
      .clk(clk), .rst(rst), .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_db(db), .done(done));

  dispsim_hd44780 #(.CONFIG("panel=16x2")) lcd (.rs(rs), .rw(rw), .e(e), .db(db));

  initial begin
    #95 rst = 0;
    wait (done);
    repeat (30) #1_000_000;  // for the glass to show a whole frame
    lcd.save_png("lcd.png");
    if (lcd.violations != 0) $fatal(1, "the driver broke a rule");
    if (lcd.text != "Hello,\nworld") $fatal(1, "the screen shows: %0s", lcd.text);
    $finish;
  end
endmodule

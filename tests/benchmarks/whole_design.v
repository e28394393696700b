// The example driver beside much other logic, all of it dumped, as a user's whole design would be.
`timescale 1ns / 1ps

module whole_design;
  reg clk = 0;
  reg rst = 1;
  wire lcd_rs, lcd_rw, lcd_e;
  wire [7:0] lcd_db;

  initial forever #10 clk = !clk;

  lcd_driver driver (.clk(clk), .rst(rst), .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_e(lcd_e), .lcd_db(lcd_db), .done());
  dispsim_hd44780 lcd (.rs(lcd_rs), .rw(lcd_rw), .e(lcd_e), .db(lcd_db));

  genvar n;
  for (n = 0; n < 8; n = n + 1) begin : other
    reg [4*n+3:0] count = 0;
    wire low = count[0], middle = count[2], odd = ^count;
    always @(posedge clk) count <= count + 12345;
  end

  initial begin
    $dumpfile("design.vcd");
    $dumpvars;
    #95 rst = 0;
    #16_100_000 $finish;
  end
endmodule

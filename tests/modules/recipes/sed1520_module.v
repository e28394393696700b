module my_design;
  reg clk = 0, rst = 1;
  always #20 clk = !clk;
  initial #200 rst = 0;

  reg a0 = 0, rw = 0, res = 1;
  reg [1:0] e = 0;
  reg [7:0] db_i;
  wire [7:0] db_o;
  wire db_oe;
  reg pixel_clk = 0;
  reg [7:0] x;
  reg [5:0] y;
  wire lit;
  always #7 pixel_clk = !pixel_clk;

  `include "instance.vh"

  task put(input [8:0] word);
    begin
      {a0, db_i} = word;
      #250 e = 2'b11;
      #500 e = 2'b00;
      #250;
    end
  endtask

  initial begin
    #1_000_000 put(9'h0AF);
    put(9'h101);
    put(9'h102);
    put(9'h103);
    #30_000_000;
    y = 0;
    for (x = 0; x < 4; x = x + 1) #50 $write("%b", lit);
    $display;
    $finish;
  end
endmodule

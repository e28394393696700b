module my_design;
  reg clk = 0, rst = 1;
  always #20 clk = !clk;
  initial #200 rst = 0;

  reg rs = 0, rw = 0, e = 0;
  reg [7:0] db_i;
  wire [7:0] db_o, db_oe;
  reg pixel_clk = 0;
  reg [7:0] x;
  reg [5:0] y;
  wire lit;
  always #7 pixel_clk = !pixel_clk;

  `include "instance.vh"

  task put(input [8:0] word);
    begin
      {rs, db_i} = word;
      #250 e = 1;
      #250 e = 0;
      #50_000;
    end
  endtask

  initial begin
    #15_000_000 put(9'h038);
    put(9'h00C);
    put({1'b1, "H"});
    put({1'b1, "T"});
    #35_000_000;
    y = 0;
    for (x = 0; x < 12; x = x + 1) #50 $write("%b", lit);
    $display;
    $finish;
  end
endmodule

module my_design;
  reg clk = 0, rst = 1;
  always #20 clk = !clk;
  initial #200 rst = 0;

  reg cyc = 0, stb = 0, we, adr;
  reg [7:0] dat_w;
  wire [7:0] dat_r;
  wire ack;
  reg pixel_clk = 0;
  reg [7:0] x;
  reg [5:0] y;
  wire lit;
  always #7 pixel_clk = !pixel_clk;

  `include "instance.vh"

  task access(input [9:0] word);
    begin
      @(negedge clk) {cyc, stb, we, adr, dat_w} = {2'b11, word};
      while (!ack) @(negedge clk);
      @(negedge clk) {cyc, stb} = 2'b00;
    end
  endtask

  task put(input [8:0] word);
    begin
      access(0);
      while (dat_r[7]) access(0);
      access({1'b1, word});
    end
  endtask

  initial begin
    #200 put(9'h038);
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

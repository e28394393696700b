module my_design;
  reg clk = 0, rst = 1;
  always #20 clk = !clk;
  initial #200 rst = 0;

  reg spi_clk = 1, mosi = 0;
  reg [15:0] switches = 0;
  wire miso, key;
  wire [31:0] segments;

  `include "instance.vh"

  reg [15:0] command = 16'h1B17;  // 7 on the second digit

  initial begin
    repeat (16) begin
      #10_000 {spi_clk, mosi, command} = {1'b0, command, 1'b0};
      #10_000 spi_clk = 1;
    end
    #15_000_000 $display("%h", segments);
    $finish;
  end
endmodule

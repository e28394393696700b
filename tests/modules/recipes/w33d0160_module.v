module my_design;
  reg clk = 0, rst = 1;
  always #20 clk = !clk;
  initial #200 rst = 0;

  reg wclk = 1, wdata = 0, rclk = 1, ms = 1, mode_key = 0, set_key = 0, h12 = 0;
  wire rdata, wfg;
  wire [159:0] segments;

  `include "instance.vh"

  reg [7:0] month;

  // Every dot is lit for the first two seconds.
  initial begin
    repeat (8) begin
      #1000 rclk = 0;
      #1000 {rclk, month} = {1'b1, rdata, month[7:1]};
    end
    #35_000_000 $display("%h %b", month, &segments);
    $finish;
  end
endmodule

// Runs the program for 50 ms, and then prints the LCD's dots.
module soc_tb;
  reg clk = 0, rst = 1, pixel_clk = 0;
  reg [7:0] x;
  reg [5:0] y;
  wire lit;

  always #20 clk = !clk;
  always #7 pixel_clk = !pixel_clk;

  soc soc (.clk(clk), .rst(rst), .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit));

  initial begin
    #200 rst = 0;
    repeat (1_250_000) @(posedge clk);
    for (y = 0; y < 2 * 9; y = y + 1) begin
      for (x = 0; x < 16 * 6; x = x + 1) begin
        repeat (3) @(negedge pixel_clk);
        $write("%c", lit ? "#" : ".");
      end
      $write("\n");
    end
    $finish;
  end
endmodule

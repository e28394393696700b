module my_design;
  reg dclk = 0, rst = 1;
  always #78 dclk = !dclk;
  initial #1000 rst = 0;

  reg [8:0] count = 0, line = 0;
  wire hsync = count >= 30, vsync = line >= 3;
  wire [7:0] r = count[7:0] - 8'd68, g = line[7:0] - 8'd18, b = 8'h5A;
  wire write;
  wire [8:0] x;
  wire [7:0] y;
  wire [23:0] rgb;

  `include "instance.vh"

  reg [23:0] frame[0:239][0:319];

  always @(posedge dclk) if (write) frame[y][x] <= rgb;

  always @(negedge dclk) begin
    count <= count == 407 ? 0 : count + 1;
    if (count == 407) line <= line == 261 ? 0 : line + 1;
  end

  initial begin
    #35_000_000 $display("%h %h", frame[0][0], frame[239][319]);
    $finish;
  end
endmodule

// Parts that the harnesses share.

// Holds `rst` for the shortest time that the core allows. Its registers start with any value, so
// this stands for a longer or a later reset too.
module power_on #(parameter CLOCKS = 3) (input clk, output rst);
  reg [2:0] count = 0;
  assign rst = count != CLOCKS;
  always @(posedge clk) count <= count + rst;
endmodule

// `value` as it was CLOCKS ago.
module delay #(parameter WIDTH = 1, CLOCKS = 1) (
    input clk, input [WIDTH-1:0] value, output [WIDTH-1:0] was
);
  reg [WIDTH*CLOCKS-1:0] stages = 0;
  always @(posedge clk) stages <= {stages, value};
  assign was = stages[WIDTH*CLOCKS-1-:WIDTH];
endmodule

// The pins as a core at 50 MHz sees them: two clocks late, and still for two more after an edge of
// one of `strobes`. This is the bench's Sampler.
module sampler #(parameter WIDTH = 1) (
    input clk, input rst, input [WIDTH-1:0] pins, strobes, output [WIDTH-1:0] now, last
);
  wire [WIDTH-1:0] sampled, synced;
  reg [1:0] clocks_left = 0;
  delay #(2 * WIDTH) synchroniser (clk, {pins, sampled}, {sampled, synced});
  delay #(WIDTH) previous (clk, now, last);
  wire holding = clocks_left != 0;
  assign now = holding ? last : synced;
  always @(posedge clk) clocks_left <= rst ? 0 : holding ? clocks_left - 1 : (now ^ last) & strobes ? 2 : 0;
endmodule

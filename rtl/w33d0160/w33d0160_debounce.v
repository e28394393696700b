// A key counts as changed once it has been so for 35 ms.
`default_nettype none

module w33d0160_debounce (
    input  wire clk,
    input  wire rst,
    input  wire ce,
    input  wire key,
    output reg  pressed,
    output wire changes   // `pressed` flips on the coming tick
);
  localparam [10:0] TICKS = 1146;

  reg [10:0] count;
  reg due;

  assign changes = key != pressed && due;

  always @(posedge clk) begin
    due <= count == TICKS - 11'd1;
    if (rst) begin
      count   <= 11'd0;
      pressed <= 1'b0;
    end else if (ce) begin
      count   <= key == pressed || due ? 11'd0 : count + 11'd1;
      pressed <= pressed ^ changes;
    end
  end
endmodule

`default_nettype wire

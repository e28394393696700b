// A core's `rst`: high from configuration until `ready` has been high for eight clocks.
`default_nettype none

module dispsim_power_on (
    input  wire clk,
    input  wire ready,  // asynchronous, such as a PLL's lock; tie it high if there is none
    output wire rst
);
  reg [7:0] history;

  initial history = 8'h00;

  // All but the first two stages, which synchronise, clear together: a short dip gives a whole reset.
  always @(posedge clk) history <= {history[1] ? history[6:1] : 6'd0, history[0], ready};

  assign rst = !history[7];
endmodule

`default_nettype wire

// The iCEBreaker's clock and power-on reset.
`default_nettype none

module icebreaker_clock (
    input  wire clk_12mhz,
    input  wire button_n,  // power-cycles the display
    output wire clk,       // 49.5 MHz
    output wire rst
);
  wire locked;

  // 12 MHz x 66 / 16 is 49.5 MHz.
  SB_PLL40_PAD #(
      .FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(7'd65), .DIVQ(3'd4), .FILTER_RANGE(3'd1)
  ) pll (
      .PACKAGEPIN(clk_12mhz), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
  );

  dispsim_power_on power_on (.clk(clk), .ready(locked && button_n), .rst(rst));
endmodule

`default_nettype wire

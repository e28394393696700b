// Takes the place of rtl/common/dispsim_hold_off.v in the built-in cores, where one verilated model
// must run at any clock rate and so cannot take CLOCK_HZ as a parameter. The bench passes +hold_off=CLOCKS.
`default_nettype none

module dispsim_hold_off #(
    parameter integer CLOCK_HZ = 50_000_000,
    parameter integer LEAST    = 0
) (
    output reg [8:0] clocks
);
  integer count;

  initial begin
    if ($value$plusargs("hold_off=%d", count) == 0) count = (CLOCK_HZ - 1) / 20_000_000;
    clocks = ~(9'h1FF << (count > LEAST ? count : LEAST));
  end
endmodule

`default_nettype wire

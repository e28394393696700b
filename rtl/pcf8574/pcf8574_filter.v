// Synchronises one line of the bus, and hides its ringing and spikes. An edge counts only if the
// line is still at its new level on the clock after the hold-off, which is 50 ns or more later.
`default_nettype none

module pcf8574_filter #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire clk,
    input  wire rst,
    input  wire pin,
    output wire now,
    output reg  last  // `now`, a clock later
);
  wire heard, unused_early, unused_last;
  wire [8:0] hold_off;

  dispsim_strobe #(.CLOCK_HZ(CLOCK_HZ)) sync (
      .clk(clk), .rst(rst), .pins(pin), .strobes(1'b1),
      .early(unused_early), .now(heard), .last(unused_last)
  );
  dispsim_hold_off #(.CLOCK_HZ(CLOCK_HZ)) length (.clocks(hold_off));

  reg [9:0] doubt;  // a 1 for each clock until a new level counts

  assign now = doubt[0] ? last : heard;

  always @(posedge clk) begin
    last  <= rst ? heard : now;
    doubt <= rst || heard == now ? {hold_off, 1'b1} : doubt >> 1;
  end
endmodule

`default_nettype wire

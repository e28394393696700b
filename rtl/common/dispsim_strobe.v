// Synchronises strobes and the pins that go with them, and hides ringing. The first sample of an
// edge counts at once, and all these pins then keep their levels through the hold-off.
//
// A strobe has just ended when it is active in `last` and not in `now`. Take the bus from `last`,
// since hold times are shorter than a clock. Three clocks of reset flush the stages.
`default_nettype none

module dispsim_strobe #(
    parameter integer WIDTH          = 1,
    parameter integer CLOCK_HZ       = 50_000_000,
    parameter integer LEAST_HOLD_OFF = 0            // in clocks
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] pins,
    input  wire [WIDTH-1:0] strobes,  // 1 for each pin whose edges start a hold-off
    output wire [WIDTH-1:0] early,    // the next `now`; it may be metastable, so only a pad may use it
    output wire [WIDTH-1:0] now,      // the pins, two clocks late
    output reg  [WIDTH-1:0] last      // `now`, a clock later
);
  // These two are the synchroniser; see dispsim_sync.v for their attributes.
  (* keep, ASYNC_REG = "TRUE", shreg_extract = "no" *) reg [WIDTH-1:0] first, second;
  wire [8:0] hold_off;
  reg [8:1] holding;  // a 1 for each clock of the hold-off that is left

  dispsim_hold_off #(.CLOCK_HZ(CLOCK_HZ), .LEAST(LEAST_HOLD_OFF)) length (.clocks(hold_off));

  wire has_edge = ((now ^ last) & strobes) != {WIDTH{1'b0}};
  wire holds = has_edge ? hold_off[0] : holding[1];

  assign now   = second;
  assign early = holds ? second : first;

  always @(posedge clk) begin
    first <= pins;
    if (rst || !holds) second <= first;
    last    <= second;
    holding <= rst ? 8'd0 : has_edge ? hold_off[8:1] : holding >> 1;
  end
endmodule

`default_nettype wire

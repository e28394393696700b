// The oscillator and the CL and FR inputs, as pulses in step with the host's accesses.
`default_nettype none

module sed1520_clock #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire clk,
    input  wire rst,
    input  wire ce,
    input  wire ce_half,
    input  wire own_oscillator,
    input  wire run,         // let the next tick out on CL
    input  wire cl_i,
    output reg  cl_o,
    input  wire fr_i,
    output wire fr,
    output wire rise_early,  // CL has risen: time for the master to change FR
    output wire tick,        // three clocks later, when `fr` shows that change
    output wire half_tick,   // CL fell two clocks ago, which is how long an access waits
    output wire busy_tick    // CL rose two clocks ago, or would have if it had not been stopped
);
  reg oscillator;
  reg [2:0] rises;
  reg [1:0] falls;
  reg [4:0] enables;  // `ce` on its way to where a rise of CL that it caused would be
  wire cl_now, cl_last, unused_cl_early;

  dispsim_strobe #(.CLOCK_HZ(CLOCK_HZ)) cl_input (
      .clk(clk), .rst(rst), .pins(own_oscillator ? oscillator : cl_i), .strobes(1'b1),
      .early(unused_cl_early), .now(cl_now), .last(cl_last)
  );
  dispsim_sync fr_input (.clk(clk), .pins(fr_i), .synced(fr));

  assign rise_early = cl_now && !cl_last;
  assign tick = rises[2];
  assign half_tick = falls[1];
  assign busy_tick = rises[1] || enables[4];

  always @(posedge clk) begin
    if (rst || ce_half) {oscillator, cl_o} <= 2'b00;
    else if (ce) {oscillator, cl_o} <= {1'b1, run};

    rises   <= rst ? 3'd0 : {rises[1:0], rise_early};
    falls   <= rst ? 2'd0 : {falls[0], cl_last && !cl_now};
    enables <= rst ? 5'd0 : {enables[3:0], ce};
  end
endmodule

`default_nettype wire

// The oscillator and the CL and FR inputs, as pulses in step with the host's accesses.
`default_nettype none

module sed1520_clock (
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
    output wire half_tick    // CL has fallen, with the same delay
);
  reg oscillator;
  reg [2:0] rises, falls;
  wire cl_now, cl_last, unused_fr_last;

  dispsim_sync #(.WIDTH(2)) sync (
      .clk(clk), .pins({own_oscillator ? oscillator : cl_i, fr_i}),
      .now({cl_now, fr}), .last({cl_last, unused_fr_last})
  );

  assign rise_early = cl_now && !cl_last;
  assign tick = rises[2];
  assign half_tick = falls[2];

  always @(posedge clk) begin
    if (rst || ce_half) {oscillator, cl_o} <= 2'b00;
    else if (ce) {oscillator, cl_o} <= {1'b1, run};

    rises <= rst ? 3'd0 : {rises[1:0], rise_early};
    falls <= rst ? 3'd0 : {falls[1:0], cl_last && !cl_now};
  end
endmodule

`default_nettype wire

// The hold-off after the edge of a strobe: the clocks that may still find it ringing. A ring starts
// within 40 ns of its edge and lasts under 10 ns.
`default_nettype none

module dispsim_hold_off #(
    parameter integer CLOCK_HZ = 50_000_000,
    parameter integer LEAST    = 0            // clocks, however slow they are
) (
    output wire [8:0] clocks  // a 1 for each, from bit 0
);
  localparam integer CLOCKS = (CLOCK_HZ - 1) / 20_000_000;  // those in under 50 ns

  generate
    if (CLOCK_HZ < 1 || CLOCK_HZ > 200_000_000) begin : bad_parameters
      dispsim_needs_a_CLOCK_HZ_of_200_MHz_or_less stop ();
    end
  endgenerate

  assign clocks = ~(9'h1FF << (CLOCKS > LEAST ? CLOCKS : LEAST));
endmodule

`default_nettype wire

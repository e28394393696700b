// A core's `ce` and `ce_half` from any clock of at least twice their rate. The average rate is
// exact, and each pulse is within one clock of its true time.
`default_nettype none

module dispsim_ticks #(
    parameter integer CLOCK_HZ = 48_000_000,
    parameter integer TICK_HZ  = 270_000
) (
    input  wire clk,
    input  wire rst,
    output reg  ce,      // TICK_HZ pulses a second
    output reg  ce_half  // one pulse midway between those
);
  // This runs only while the design is built.
  /* verilator coverage_off */
  function integer common_factor(input integer a, input integer b);
    integer divisor, rest;
    begin
      common_factor = a;
      for (divisor = b; divisor != 0; divisor = rest) begin
        rest = common_factor % divisor;
        common_factor = divisor;
      end
    end
  endfunction
  /* verilator coverage_on */

  // A half tick is PERIOD / STEP clocks, in lowest terms to keep the counter short.
  localparam integer FACTOR = common_factor(CLOCK_HZ, 2 * TICK_HZ);
  localparam integer PERIOD = CLOCK_HZ / FACTOR;
  localparam integer STEP = 2 * TICK_HZ / FACTOR;
  localparam integer SIGN = $clog2(PERIOD);

  generate
    if (TICK_HZ < 1 || STEP > PERIOD) begin : bad_parameters
      dispsim_ticks_needs_a_CLOCK_HZ_of_at_least_twice_TICK_HZ stop ();
    end
  endgenerate

  reg [SIGN:0] lead;  // over the next pulse; negative until that is due
  reg second_half;
  wire due = !lead[SIGN];

  always @(posedge clk) begin
    if (rst) begin
      lead <= STEP[SIGN:0] - PERIOD[SIGN:0];
      {second_half, ce, ce_half} <= 3'b000;
    end else begin
      lead <= lead + (due ? STEP[SIGN:0] - PERIOD[SIGN:0] : STEP[SIGN:0]);
      {second_half, ce, ce_half} <= {second_half ^ due, due && second_half, due && !second_half};
    end
  end
endmodule

`default_nettype wire

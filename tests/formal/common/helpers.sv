// Parts that the harnesses share.

// Holds `rst` for the shortest time that the core allows. Its registers start with any value, so
// this stands for a longer or a later reset too.
module power_on #(parameter CLOCKS = 3) (input clk, output rst);
  reg [2:0] count = 0;
  assign rst = count != CLOCKS;
  always @(posedge clk) count <= count + rst;
endmodule

// `value` as it was CLOCKS ago.
module delay #(parameter WIDTH = 1, CLOCKS = 1) (
    input clk, input [WIDTH-1:0] value, output [WIDTH-1:0] was
);
  reg [WIDTH*CLOCKS-1:0] stages = 0;
  always @(posedge clk) stages <= {stages, value};
  assign was = stages[WIDTH*CLOCKS-1-:WIDTH];
endmodule

// The pins as a core at 50 MHz sees them: two clocks late, and still for two more after an edge of
// one of `strobes`. This is the bench's Sampler.
module sampler #(parameter WIDTH = 1) (
    input clk, input rst, input [WIDTH-1:0] pins, strobes, output [WIDTH-1:0] now, last,
    output working  // the bench runs this clock for the sake of a hold-off
);
  wire [WIDTH-1:0] sampled, synced;
  reg [1:0] clocks_left = 0;
  delay #(2 * WIDTH) synchroniser (clk, {pins, sampled}, {sampled, synced});
  delay #(WIDTH) previous (clk, now, last);
  wire holding = clocks_left != 0;
  assign working = clocks_left == 2 || (holding && sampled != last);
  assign now = holding ? last : synced;
  always @(posedge clk) clocks_left <= rst ? 0 : holding ? clocks_left - 1 : (now ^ last) & strobes ? 2 : 0;
endmodule

// `at_rest` marks a clock that the bench would skip. The parameters are the chip's Clocking. The
// core gets a beat TICK_DELAY clocks into its latency.
module idle_skipping #(parameter WIDTH = 1, TICK_DELAY = 3, TICK_LATENCY = 3, PIN_LATENCY = 3) (
    input clk, input rst, input beat, input [WIDTH-1:0] pins,
    input disturbed,   // counts as a pin change
    input seen,        // a change has come out of the sampler, two clocks into its latency
    input working,     // any other clock that the bench runs
    output at_rest,
    output after_beat  // this is the first clock skipped after a beat
);
  reg [WIDTH-1:0] last_pins;
  reg [PIN_LATENCY:1] changes = 0;
  reg [TICK_LATENCY-TICK_DELAY:0] last_beats = 0;
  wire change = rst || disturbed || pins != last_pins;
  wire [TICK_LATENCY-TICK_DELAY:0] beats = {last_beats, beat};

  always @(posedge clk) begin
    last_pins  <= pins;
    changes    <= {changes, change} | {seen, 2'b00};
    last_beats <= beats;
  end

  assign at_rest = !working && !seen && !change && changes == 0 && beats == 0;
  assign after_beat = at_rest && last_beats != 0;
endmodule

// Chooses which of the mutants in a core's netlist is active, from the environment. 0 is the real
// core.
//
// A mutant that never comes to rest has every clock run, which can take hours. So the run ends, with
// status 3, after DISPSIM_MOST_CLOCKS. A run that ends by itself prints how many clocks it took.
module mutant_select (
    input  wire        clk,
    output reg  [15:0] number
);
  initial number = $c16("std::atoi(std::getenv(\"DISPSIM_MUTANT\"))");

  always @(posedge clk) $c("dispsim_count_clock();");

`systemc_imp_header
#ifndef DISPSIM_COUNT_CLOCK
#define DISPSIM_COUNT_CLOCK
// The count is outside the model's state, where it would keep every core from resting.
inline void dispsim_count_clock() {
  static struct Count {
    long long clocks = 0;
    long long most = std::atoll(std::getenv("DISPSIM_MOST_CLOCKS"));
    ~Count() { std::fprintf(stderr, "clocks %lld\n", clocks); }
  } count;
  if (++count.clocks == count.most) std::_Exit(3);
}
#endif
`verilog
endmodule

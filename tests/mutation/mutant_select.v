// Chooses which of the mutants in a core's netlist is active, from the environment. 0 is the real
// core.
module mutant_select (
    output reg [15:0] number
);
  initial number = $c16("std::atoi(std::getenv(\"DISPSIM_MUTANT\"))");
endmodule

// The commonest harness for Verilator, which toggles the clock and never moves time.
#include <cstdio>

#include "Vharness_top.h"

int main() {
  Vharness_top top;
  for (int edge = 0; edge < 4000; ++edge) {
    top.eval();
    top.clk = !top.clk;
  }
  top.final();
  std::printf("judged %d\n", top.judged);
}

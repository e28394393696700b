// The other ways to simulate a chip's Verilog.
#pragma once

#include <benchmark/benchmark.h>

#include <string>

#include "tests/benchmarks/stimulus.h"

namespace dispsim {

struct Simulators {
  using Timer = void (*)(benchmark::State&, const Stimulus&);

  Timer bare;
  Timer cxxrtl;
};

const Simulators& simulators_of(const std::string& chip);

// Icarus is too slow for more than the start of a workload.
inline constexpr std::uint64_t kIcarusClocks = 20'000;
void time_icarus(benchmark::State& state, const std::string& chip, const Stimulus& stimulus);

}  // namespace dispsim

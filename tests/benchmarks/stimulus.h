// What the bench gives each model during a workload, recorded so that others can be given the same.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sim/vectors/vector.h"

namespace dispsim {

// A port of a simulated module, where its simulator keeps it. The lowest byte comes first.
struct Port {
  enum class Direction { input, output };

  std::string name;
  Direction direction;
  std::size_t width;
  std::uint8_t* bytes;

  std::size_t size() const { return (width + 7) / 8; }
};
using Ports = std::vector<Port>;

// In the order of their names.
Ports ports_of(const shim::Design& design);

// The bytes of all the ports, end to end, with `clk` as 0.
using Snapshot = std::vector<std::uint8_t>;

// Rises of the clock that all see the same inputs. The snapshot has the outputs after the last.
struct Stretch {
  Snapshot ports;
  std::uint32_t clocks;
};

struct Stimulus {
  Ports layout;  // without `bytes`
  std::vector<Stretch> stretches;
  std::uint64_t clocks = 0;
};

Stimulus record_core(const Test& test, bool every_cycle);

// The calls that the golden model gets when it runs alone.
struct GoldenCall {
  std::optional<Ticks> ticks;  // for advance(); otherwise it is set_inputs()
  SampledPins seen = {};
};
std::vector<GoldenCall> record_golden(const Test& test);

// Throws if the test fails.
Result run_workload(const Job& job, const BenchOptions& options);

}  // namespace dispsim

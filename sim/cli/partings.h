// Finds in our own waves when a signal of the RTL and its twin in the golden model went apart.
#pragma once

#include <optional>
#include <vector>

#include "sim/captures/capture.h"

namespace dispsim {

struct Twins {
  const Signal* rtl;
  const Signal* golden;

  // The start of the difference that they have at the fault, if any.
  std::optional<Time> apart_at_fault = {};
  // The start of the first difference, up to the fault, that is more than the RTL being late.
  std::optional<Time> parted = {};
};

// Reads the rest of the file. `clock` is the core's.
void find_partings(Capture& waves, const Signal& clock, Time fault, std::vector<Twins>& all);

}  // namespace dispsim

// The press and release steps of chips that have keys.
#pragma once

#include <vector>

#include "sim/bench/chip.h"

namespace dispsim {

// Each key that `names` lists. `keys` holds the inputs that are keys.
std::vector<Levels> parse_keys(const Value& names, const Pinout& pinout, Levels keys);

// The argument is a key, a list, or {keys: ..., bounce: TIME}.
Action compile_key_change(const Value& argument, const Pinout& pinout, Levels keys, bool pressed);

}  // namespace dispsim

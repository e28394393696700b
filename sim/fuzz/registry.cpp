#include "sim/fuzz/registry.h"

// It includes the hosts.h of each chip that has one, and lists those chips in DISPSIM_FUZZED_CHIPS.
#include "fuzzed_chips.h"

namespace dispsim {

FuzzedChip find_fuzzed_chip(const Value& name) {
  return name.choice<FuzzedChip>("chip", {DISPSIM_FUZZED_CHIPS});
}

}  // namespace dispsim

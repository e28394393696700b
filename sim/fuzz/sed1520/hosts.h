// The SED1520's part in `dispsim fuzz`. See sim/fuzz/registry.h.
#pragma once

#include "sim/chips/sed1520/board.h"
#include "sim/fuzz/registry.h"

namespace dispsim::sed1520 {

// On the 80 bus the chips share WR, so unless they have CS a write must be meant for them all.
inline bool writes_to_all(const Settings& settings, Levels levels) {
  return !kRes.high(levels) && !settings.selects_by_cs();
}

RandomHost make_random_host(const Settings& settings);
RandomHost make_legal_host(const Settings& settings);
SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage);
CoveragePlan make_plan(const Config& config);

inline FuzzedChip fuzzed_chip() {
  return fuzzed_with(
      {.episode_operations = 2'000, .legal_episode_operations = 200, .make_plan = make_plan},
      settings_of);
}

}  // namespace dispsim::sed1520

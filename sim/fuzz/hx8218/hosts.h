// The HX8218's part in `dispsim fuzz`. See sim/fuzz/registry.h.
#pragma once

#include "sim/chips/hx8218/board.h"
#include "sim/fuzz/registry.h"

namespace dispsim::hx8218 {

RandomHost make_random_host(const Settings& settings);
RandomHost make_legal_host(const Settings& settings);
SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage);
CoveragePlan make_plan(const Config& config);

inline FuzzedChip fuzzed_chip() {
  return fuzzed_with({.episode_operations = 5,
                      .legal_episode_operations = 1,
                      .default_episodes = 4,
                      .make_plan = make_plan},
                     settings_of);
}

}  // namespace dispsim::hx8218

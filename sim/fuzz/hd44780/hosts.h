// The HD44780's part in `dispsim fuzz`. See sim/fuzz/registry.h.
#pragma once

#include "sim/chips/hd44780/board.h"
#include "sim/fuzz/hd44780/backpack/hosts.h"
#include "sim/fuzz/registry.h"

namespace dispsim::hd44780 {

RandomHost make_random_host(const Settings& settings);
RandomHost make_legal_host(const Settings& settings);
SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage);
CoveragePlan make_plan(const Config& config);

inline FuzzedChip fuzzed_chip() {
  return fuzzed_with(
      {.episode_operations = 2'000, .legal_episode_operations = 200, .make_plan = make_plan},
      settings_of);
}

}  // namespace dispsim::hd44780

// What `dispsim fuzz` needs of a chip. A chip runs everywhere else before it has any of this.
//
// Its folder here has a hosts.h, which declares these in the chip's namespace and gives them to
// fuzzed_with() in a function fuzzed_chip(). Each must keep a copy of the settings.
//
//   RandomHost make_random_host(const Settings&);  // careless
//   RandomHost make_legal_host(const Settings&);
//   SteeredMonitor make_monitor(const Settings&, Levels at_power_on, Coverage&);
#pragma once

#include <functional>

#include "sim/bench/chip_type.h"
#include "sim/fuzz/steering.h"

namespace dispsim {

struct FuzzedChip {
  std::uint64_t episode_operations;  // how many operations of a random host follow each power-on
  std::uint64_t legal_episode_operations;
  std::uint64_t default_episodes = 8;  // of a careless run

  std::function<CoveragePlan(const Config&)> make_plan = {};  // from the given settings
  std::function<RandomHost(const Config&)> make_random_host = {};
  std::function<RandomHost(const Config&)> make_legal_host = {};
  std::function<SteeredMonitor(const Config&, Levels at_power_on, Coverage&)> make_monitor = {};
};

// Throws InputError if the chip has no random hosts.
FuzzedChip find_fuzzed_chip(const Value& name);

template <typename Settings>
FuzzedChip fuzzed_with(FuzzedChip chip, Settings (*settings_of)(const Config&)) {
  chip.make_random_host = [=](const Config& config) {
    return make_random_host(settings_of(config));
  };
  chip.make_legal_host = [=](const Config& config) { return make_legal_host(settings_of(config)); };
  chip.make_monitor = [=](const Config& config, Levels levels, Coverage& coverage) {
    return make_monitor(settings_of(config), levels, coverage);
  };
  return chip;
}

}  // namespace dispsim

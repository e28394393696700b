// What hosts have in common: a strobe on a parallel bus, a choice of timing, and polling a flag.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "sim/base/value.h"
#include "sim/bench/bench.h"
#include "sim/parts/strobe_timing.h"

namespace dispsim {

struct BusCycle {
  PinSetting address = {};
  PinSetting strobe = {};               // in its active state
  std::optional<PinSetting> data = {};  // nothing in a read
  PinSetting parked = {};               // chip selects, as they are outside the cycle
};

// Returns what a read finds on `db`. Without `minimum` the cycle takes a relaxed 2 us. With it, the
// address and data are valid no longer than it demands, and a read is sampled after `access_time`,
// so that a core which is early or late is caught.
std::uint8_t run_bus_cycle(Bench& bench, const BusCycle& cycle, const Pin& db,
                           const StrobeTiming::Limits* minimum, Time access_time);

inline const Choices<bool> kIsMinimumTiming{{"relaxed", false}, {"minimum", true}};

// The argument of a host step that takes only {timing: relaxed|minimum}.
bool parse_minimum_timing(const Value& argument);

// Fails the test if `flag` is still set after `limit`.
void poll(Bench& bench, Time limit, std::string_view flag, const std::function<bool()>& is_set);

}  // namespace dispsim

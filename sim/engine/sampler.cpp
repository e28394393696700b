#include "sim/engine/sampler.h"

#include <algorithm>

namespace dispsim {

Sampler::Sampler(const std::vector<Strobes>& strobes, std::uint64_t hold_off, Levels at_power_on)
    : seen_(SampledPins::by_all(at_power_on)) {
  for (const Strobes& pins : strobes)
    groups_.push_back({pins, std::max(hold_off, pins.least_hold_off)});
}

bool Sampler::sample(std::uint64_t clock, Levels levels) {
  SampledPins next = SampledPins::by_all(levels);
  next.clock = clock;
  for (Group& group : groups_) {
    const Levels last = seen_.chips[group.pins.chip];
    Levels& now = next.chips[group.pins.chip];
    if (clock <= group.held_until) {
      const Levels held = group.pins.strobes | group.pins.held;
      now = (now & ~held) | (last & held);
    } else if (((now ^ last ^ in_doubt_) & group.pins.strobes_at(last)) != 0) {
      group.held_until = clock + group.hold_off;
      if (!group.pins.ignores_spikes) continue;
      in_doubt_ ^= group.pins.strobes;
      now = (now & ~group.pins.strobes) | (last & group.pins.strobes);
    } else {
      in_doubt_ &= ~group.pins.strobes;
    }
  }
  if (next.differences(seen_) == 0) return false;
  seen_ = next;
  return true;
}

}  // namespace dispsim

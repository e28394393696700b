#include "sim/engine/comparison.h"

#include <algorithm>

namespace dispsim {

// A clock may bring both a pin change and a beat.
Comparison::Comparison(const Pinout& pinout, const Clocking& clocking)
    : answers_(2 * std::max(clocking.pin_latency, clocking.tick_latency) + 2),
      latest_(answers_.begin()) {
  for (std::size_t word = 0; word < pinout.output_count(); ++word)
    pins_.push_back(&pinout.output(word));
}

// An output may differ only if its last change in the golden model is not yet due from the core.
void Comparison::judge_differences(const Outputs& rtl, std::uint64_t clock,
                                   std::uint64_t pin_clock) const {
  for (std::size_t i = 0; i < pins_.size(); ++i) {
    const std::uint64_t wanted = latest_->outputs[i];
    if (rtl[i] == wanted) continue;
    const Pin& pin = *pins_[i];
    if (clock < pin_clock + pin.access_clocks) continue;

    std::vector<Answer>::const_iterator change = latest_;
    while (clock < change->settled) {
      const auto before = (change == answers_.begin() ? answers_.end() : change) - 1;
      if (before->outputs[i] != wanted) break;
      change = before;
    }
    const bool overdue =
        clock >= change->settled || (pin.latency && clock >= change->clock + *pin.latency);
    if (overdue) throw Mismatch(pin, rtl[i], wanted);
  }
}

}  // namespace dispsim

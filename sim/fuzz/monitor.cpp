#include "sim/fuzz/monitor.h"

#include <utility>

namespace dispsim {

Monitor::Monitor(const Clocking& clocking, Coverage& coverage)
    : clocking_(clocking), coverage_(&coverage) {
  if (clocking.tick_hertz != 0) next_beat_clock_ = clocking.clocks_from(clocking.beat_stride());
}

void Monitor::follow(const SampledPins& seen) {
  if (clocking_.tick_hertz == 0) return take_pins(seen);
  run_before(seen.clock - 1);
  if (const std::uint64_t beat = next_beat_clock_.value(); beat <= seen.clock + 1) {
    // The moments are those that were due, for the change itself may call one off.
    Observation due = moments();
    run_before(seen.clock);
    moments_met_ = std::move(due);
    phase_ = kPhase(seen.clock + 1 - beat);
  }
  take_pins(seen);
  moments_met_.clear();
}

void Monitor::catch_up(Time now) { run_before(clocking_.clock_at(now)); }

std::optional<std::uint64_t> Monitor::look_ahead(Coordinate moment, Time from, Time to) {
  coverage_ = nullptr;
  run_before(clocking_.clock_at(from));
  for (const std::uint64_t last = clocking_.clock_at(to); next_beat_clock_.value() <= last;
       run_beat()) {
    if (std::ranges::count(moments(), moment) > 0) return next_beat_clock_.value();
  }
  return std::nullopt;
}

void Monitor::run_before(std::uint64_t clock) {
  while (next_beat_clock_.value() < clock) run_beat();
}

void Monitor::run_beat() {
  beat_ += clocking_.beat_stride();
  next_beat_clock_.step();
  beat_ % 2 == 0 ? tick() : half_tick();
}

void Monitor::count(const Observation& observed) {
  if (coverage_ != nullptr) coverage_->count(observed);
}

void Monitor::hold(const Observation& observed, std::size_t group) {
  held_[group].push_back(observed);
  for (const Coordinate& moment : moments_met_) {
    Observation& meeting = held_[group].emplace_back(observed);
    meeting.insert(meeting.end(), {moment, phase_});
  }
}

void Monitor::confirm(std::size_t group) {
  for (const Observation& observed : held_[group]) count(observed);
  drop(group);
}

}  // namespace dispsim

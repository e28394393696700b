// Feeds a rule checker its two views of the host: each pin change at its true time, less any rings,
// for the timing rules; and what the chips have sampled, for the rules of their protocol. Both
// views trail the host by some nanoseconds, and their findings are dated back to the change that
// caused them.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>

#include "sim/engine/ring_filter.h"
#include "sim/engine/sampler.h"
#include "sim/model/board.h"

namespace dispsim {

class Referee {
 public:
  Referee(const Board& board, std::unique_ptr<Checker> checker, Levels at_power_on);
  Referee(const Referee& other)
      : checker_(other.checker_->clone()), strobes_(other.strobes_), pins_(other.pins_) {}

  void host_changed(const PinChange& change, const Report& report) {
    if (strobes_.empty()) return checker_->watch(change, report);
    filter(change, report);
  }
  void chips_saw(const SampledPins& seen, const Report& report);

  // The checker's own waits for any change that may yet turn out to be a spike.
  Time deadline() const {
    return awaits_spike() ? pins_.deadline : std::min(checker_->deadline(), pins_.deadline);
  }
  void deadline_passed(Time time, const Report& report);

  bool is_waiting_for_ring() const { return pins_.deadline != Time::max(); }
  // Gives the checker the changes that were waiting, as if no ring will come.
  void stop_waiting(const Report& report);

  Checker& checker() { return *checker_; }
  const Checker& checker() const { return *checker_; }

 private:
  struct Moment {
    Spot spot;
    Time time{};  // since power-on
  };
  struct Pins {
    SampledPins followed;
    RingFilter rings{RingFilter::kRings};
    std::optional<RingFilter> spikes = {};  // after the rings
    Time deadline = Time::max();            // of both
    Levels strobes = 0;
    Moment last_change = {};
    Moment last_edge = {};  // of a strobe
  };

  bool awaits_spike() const { return pins_.spikes && is_waiting_for_ring(); }
  void filter(const PinChange& change, const Report& report);
  void watch_released(Time now, const Report& report);
  void watch_without_spikes(const PinChange& change, const Report& report);

  std::unique_ptr<Checker> checker_;
  const std::vector<Strobes>& strobes_;
  Pins pins_;
};

}  // namespace dispsim

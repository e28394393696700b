// Watches the pins that the host is wired to, and tells Coverage what happened there.
//
// Each chip's monitor follows the pins with a golden model of its own. It knows nothing of what the
// host meant, and says the same whichever models run.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "sim/fuzz/coverage.h"
#include "sim/model/clocking.h"
#include "sim/model/inputs.h"

namespace dispsim {

class Monitor {
 public:
  Monitor(const Clocking& clocking, Coverage& coverage);
  virtual ~Monitor() = default;

  // Each change of the pins, as the chips see it.
  void follow(const SampledPins& seen);
  // Runs the beats that no further change can meet.
  void catch_up(Time now);

  const Clocking& clocking() const { return clocking_; }
  // Whether something has happened that no output has yet shown.
  bool is_holding(std::size_t group = 0) const { return !held_[group].empty(); }

  // For a copy, which counts nothing: runs on with the pins as they are, and gives the clock of the
  // first beat from `from` to `to` that brings this moment.
  std::optional<std::uint64_t> look_ahead(Coordinate moment, Time from, Time to);

 protected:
  virtual void take_pins(const SampledPins& seen) = 0;
  virtual void tick() {}
  virtual void half_tick() {}
  // What is special about the coming beat, if the pins stay as they are.
  virtual Observation moments() const { return {}; }

  std::uint64_t ticks() const { return beat_ / 2; }
  bool tick_is_next() const { return (beat_ + clocking_.beat_stride()) % 2 == 0; }
  bool meets_moment() const { return !moments_met_.empty(); }  // the pin change that is being taken

  // For what the outputs show at once.
  void count(const Observation& observed);

  // For what they show only later: it counts once it is confirmed, and is dropped if the host
  // wipes it out first. Each group, such as a chip, is confirmed on its own. What a pin change
  // brings is also held with kPhase and each moment that the change met.
  void hold(const Observation& observed, std::size_t group = 0);
  void confirm(std::size_t group = 0);
  void drop(std::size_t group = 0) { held_[group].clear(); }

 private:
  void run_beat();
  void run_before(std::uint64_t clock);

  Clocking clocking_;
  Coverage* coverage_;
  std::uint64_t beat_ = 0;  // the last that has passed
  Multiples next_beat_clock_{UINT64_MAX, 1, 1};
  Observation moments_met_;  // by the pin change that is being taken
  Coordinate phase_{};
  std::array<std::vector<Observation>, kMostChips> held_;
};

}  // namespace dispsim

// Follows the W33D0160 for its coverage plan. What changes the memory counts once a whole frame has
// shown it, and what changes the time once the host has read all of that out.
#pragma once

#include "sim/fuzz/monitor.h"
#include "sim/fuzz/w33d0160/hosts.h"

namespace dispsim::w33d0160 {

// In the order of axis::kField.
inline std::array<unsigned, 5> fields_of(const model::Calendar& time) {
  return {time.month, time.day, time.hour, time.minute, time.leap};
}

inline std::size_t position_of(model::Field field) { return static_cast<std::size_t>(field) - 1; }

class ChipMonitor final : public Monitor {
 public:
  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const Settings& settings() const { return settings_; }
  const model::Controller& chip(std::size_t number = 0) const { return chips_[number].controller; }
  std::uint64_t second_began() const { return ticks() - chip().state().fraction; }  // as a tick

 private:
  // The groups before it are the chips' memories.
  static constexpr std::size_t kTime = 2;

  struct Chip {
    model::Controller controller;
    bool wrote_last_bit = false;     // and its address has not been reset since
    std::uint64_t steady_since = 0;  // the tick of the last change to what it shows
  };

  void take_pins(const SampledPins& seen) override;
  void tick() override;
  Observation moments() const override;

  Coordinate ms_mode() const;
  void take_write_port(std::size_t number, const model::Controller& before);
  void take_read_port(const model::Controller& before);
  void take_ending(const model::State& before, bool on_tick);
  void take_keys(const model::State& before);
  void take_carry(const model::Calendar& before);
  void count_screen(std::size_t number);

  Settings settings_;
  std::vector<Chip> chips_;
  Observation read_out_;              // that the host has begun
  std::optional<Coordinate> ending_;  // of setting, which no frame has yet shown
};

}  // namespace dispsim::w33d0160

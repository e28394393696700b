// Follows a panel's chips for the coverage plan. An access counts once the host has read data back
// from that chip and a frame has passed, with no write to it in between.
#pragma once

#include "sim/fuzz/monitor.h"
#include "sim/fuzz/sed1520/hosts.h"

namespace dispsim::sed1520 {

class ChipMonitor final : public Monitor {
 public:
  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const Settings& settings() const { return settings_; }
  const model::State& state(std::size_t chip) const { return module_.state(chip); }
  // A new start line waits for the next frame, so a screen is whole only after two.
  std::uint64_t screen_ticks() const { return 2 * settings_.frame_ticks; }

 private:
  static constexpr unsigned kReadsBack = 2;  // the first is a dummy

  struct Chip {
    model::Controller controller;  // to learn the transfers, which the module keeps to itself
    bool res;
    // Since its last write or reset:
    std::uint64_t steady_ticks = 0;
    unsigned reads = 0;
  };

  void take_pins(const SampledPins& seen) override;
  void tick() override;
  void half_tick() override { module_.half_tick(); }
  Observation moments() const override;

  Observation modes(std::size_t chip) const;
  void take_transfer(std::size_t chip, model::Transfer transfer, bool with_others);
  void start_afresh(std::size_t chip);
  void count_screen(std::size_t chip);

  Settings settings_;
  model::Module module_;
  std::vector<Chip> chips_;
};

}  // namespace dispsim::sed1520

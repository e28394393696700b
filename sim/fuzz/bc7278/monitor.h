// Follows the BC7278 for its coverage plan. A command counts once every digit has been scanned with
// no other command in between, and a key once the host has read it.
#pragma once

#include "golden/bc7278/chip.h"
#include "sim/fuzz/bc7278/hosts.h"
#include "sim/fuzz/monitor.h"

namespace dispsim::bc7278 {

class ChipMonitor final : public Monitor {
 public:
  // A pin change that meets a tick may show only after the keys have been debounced again.
  enum Group : std::size_t { kCommands, kPins };
  static constexpr std::uint64_t kDebounceTicks = 4 * kScanTicks;

  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const golden::bc7278::State& state() const { return chip_.state(); }

 private:
  void take_pins(const SampledPins& seen) override;
  void tick() override;
  Observation moments() const override;

  void take_command(const golden::bc7278::State& before, unsigned address, unsigned data);
  void count_keys();

  golden::bc7278::Chip chip_;
  SampleCounter samples_;
  Levels levels_;
  std::uint64_t commanded_at_ = 0;  // a tick
  std::uint64_t met_tick_at_ = 0;
  std::uint16_t map_being_read_ = golden::bc7278::Keyboard::kAllOpen;
  std::uint16_t map_last_read_ = golden::bc7278::Keyboard::kAllOpen;
};

}  // namespace dispsim::bc7278

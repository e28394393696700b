// The BC7278 on the bench, with its four digits and its keypad.
#pragma once

#include "sim/bench/chip.h"

namespace dispsim::bc7278 {

inline constexpr Field kClk{0};
inline constexpr Field kMosi{1};
inline constexpr Field kSwitches{2, 16};

enum Output : std::size_t { kMiso, kKey, kDig, kSeg, kSegOe };

inline constexpr std::size_t kDigits = 4;
inline constexpr std::uint64_t kScanTicks = 56;

// A tick changes the row, whose columns then take three more clocks to cross their synchroniser.
inline constexpr Clocking kClocking{.tick_hertz = 4'000, .tick_latency = 6};

class Module final : public Board {
 public:
  Module();

  std::unique_ptr<Golden> make_golden(Levels at_power_on) const override;
  std::unique_ptr<Core> make_core(Levels at_power_on, bool traced) const override;
  std::unique_ptr<Panel> make_panel(Findings& findings) const override;
  std::unique_ptr<Checker> make_checker(Levels at_power_on, Findings& findings) const override;
  std::unique_ptr<HostSteps> make_host() const override;
};

RandomHost make_random_host(const Config& config);
Chip chip();

}  // namespace dispsim::bc7278

// The BC7278 on the bench, with its four digits and its keypad.
#pragma once

#include <utility>

#include "golden/bc7278/chip.h"
#include "sim/bench/chip_type.h"
#include "sim/chips/bc7278/rules.h"

namespace dispsim::bc7278 {

namespace model = golden::bc7278;

inline constexpr Field kClk{0};
inline constexpr Field kMosi{1};
inline constexpr Field kSwitches{2, 16};

enum Output : std::size_t { kMiso, kKey, kDig, kSeg, kSegOe };

inline constexpr std::size_t kDigits = 4;
inline constexpr std::uint64_t kScanTicks = 56;
inline constexpr Time kShortestPeriod{15'625};  // of CLK: 64 kHz

// Counts the clocks for which the chip has been sampling the pins that it last saw.
class SampleCounter {
 public:
  std::uint64_t until(std::uint64_t clock) { return clock - std::exchange(since_, clock); }

 private:
  // The synchroniser is full when reset ends, so the power-on levels get two samples before
  // clock 1.
  std::uint64_t since_ = std::uint64_t{1} - 2;
};

struct Settings {
  Clocking clocking;
};

inline model::Inputs inputs_of(Levels levels) {
  return {kClk.high(levels), kMosi.high(levels),
          static_cast<std::uint16_t>(levels >> kSwitches.shift)};
}

// See sim/parts/assembly.h.
Settings settings_of(const Config& config);
Board describe_board(const Settings& settings);
Reference make_reference(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice);
std::unique_ptr<Panel> make_panel(const Settings& settings);
std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board);
ChipType chip();

}  // namespace dispsim::bc7278

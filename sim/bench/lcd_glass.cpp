#include "sim/bench/lcd_glass.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "sim/bench/chip.h"

namespace dispsim {

LcdGlass::LcdGlass(int commons, std::uint64_t longest_frame)
    : commons_(static_cast<std::size_t>(commons)), longest_frame_(longest_frame) {}

void LcdGlass::drive(std::uint64_t beat, std::uint32_t commons, const Segments& segments,
                     bool polarity) {
  for (std::uint32_t rest = selected_; rest != 0; rest &= rest - 1)
    charge(std::countr_zero(rest), beat);
  for (std::uint32_t rest = commons; rest != 0; rest &= rest - 1) {
    const int index = std::countr_zero(rest);
    Common& common = commons_[static_cast<std::size_t>(index)];
    common.segments = segments;
    common.seen = true;
    if ((selected_ >> index & 1) != 0) continue;
    // A change of duty leaves one uneven frame, which is the host's doing and does no harm.
    if (beat - common.selected_at != common.period) {
      common.net = 0;
      common.dwell = 0;
    }
    common.period = beat - common.selected_at;
    common.selected_at = beat;
  }
  since_ = beat;
  selected_ = commons;
  polarity_ = polarity;
}

// With the polarity reversed once a frame, the balance swings by one selection. Twice that is DC.
void LcdGlass::charge(int index, std::uint64_t beat) {
  Common& common = commons_[static_cast<std::size_t>(index)];
  const auto elapsed = static_cast<std::int64_t>(beat - since_);
  common.net += polarity_ ? elapsed : -elapsed;
  common.last_driven = beat;
  common.dwell = std::max(common.dwell, beat - common.selected_at);
  if (static_cast<std::uint64_t>(std::abs(common.net)) <=
      2 * std::min(common.dwell, longest_frame_))
    return;
  throw PanelFault(
      fmt::format("net DC on the glass: its common {} (counting from 1) has been driven "
                  "{} ticks longer at one polarity than at the other",
                  index + 1, std::abs(common.net) / 2));
}

void LcdGlass::forget() {
  std::ranges::fill(commons_, Common{});
  selected_ = 0;
}

bool LcdGlass::scanned(int common, std::uint64_t beat) const {
  const Common& state = commons_[static_cast<std::size_t>(common)];
  return (selected_ >> common & 1) != 0 ||
         (state.seen && beat - state.last_driven < longest_frame_);
}

bool LcdGlass::lit(int common, int segment, std::uint64_t beat) const {
  return scanned(common, beat) &&
         commons_[static_cast<std::size_t>(common)].segments[static_cast<std::size_t>(segment)];
}

}  // namespace dispsim

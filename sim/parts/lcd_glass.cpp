#include "sim/parts/lcd_glass.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "sim/model/panel.h"

namespace dispsim {

LcdGlass::LcdGlass(int commons, std::uint64_t longest_frame)
    : commons_(static_cast<std::size_t>(commons)), longest_frame_(longest_frame) {}

void LcdGlass::drive(std::uint64_t beat, std::uint32_t commons, const Segments& segments,
                     bool polarity) {
  if (beat > since_) {
    for (std::uint32_t rest = selected_; rest != 0; rest &= rest - 1)
      hold(std::countr_zero(rest), beat);
    selected_before_ = selected_;
    since_ = beat;
  }
  selected_ = commons;
  segments_ = segments;
  polarity_ = polarity;
}

void LcdGlass::hold(int index, std::uint64_t until) {
  Common& common = commons_[static_cast<std::size_t>(index)];
  if ((selected_before_ >> index & 1) == 0) {
    // A change of duty or mode leaves one uneven frame, which is the host's doing and does no harm.
    const std::uint64_t period = since_ - common.selected_at;
    const std::uint64_t dwell = common.last_driven - common.selected_at;
    if (period != common.period || dwell != common.dwell) discharge(discharged_);
    common.period = period;
    common.dwell = dwell;
    common.selected_at = since_;
  }
  common.segments = segments_;
  common.seen = true;
  common.last_driven = until;
  if (until <= discharged_) return;

  // With the polarity reversed once a frame, the balance swings by one selection. Twice that is DC.
  const auto elapsed = static_cast<std::int64_t>(until - since_);
  common.net += polarity_ ? elapsed : -elapsed;
  const std::uint64_t swing =
      std::min(std::max(common.dwell, until - common.selected_at), longest_frame_);
  if (static_cast<std::uint64_t>(std::abs(common.net)) <= 2 * swing) return;
  throw PanelFault(
      fmt::format("net DC on the glass: its common {} (counting from 1) has been driven "
                  "{} ticks longer at one polarity than at the other",
                  index + 1, std::abs(common.net) / 2));
}

void LcdGlass::discharge(std::uint64_t beat) {
  for (Common& common : commons_) common.net = 0;
  discharged_ = beat;
}

void LcdGlass::forget() {
  std::ranges::fill(commons_, Common{});
  selected_ = selected_before_ = 0;
}

bool LcdGlass::scanned(int common, std::uint64_t beat) const {
  const Common& state = commons_[static_cast<std::size_t>(common)];
  return (selected_ >> common & 1) != 0 ||
         (state.seen && beat - state.last_driven < longest_frame_);
}

bool LcdGlass::lit(int common, int segment, std::uint64_t beat) const {
  // Levels that came in this beat may be half changed, with one chip still on the last row.
  const bool steady = (selected_ >> common & 1) != 0 && beat > since_;
  const Segments& segments =
      steady ? segments_ : commons_[static_cast<std::size_t>(common)].segments;
  return scanned(common, beat) && segments[static_cast<std::size_t>(segment)];
}

}  // namespace dispsim

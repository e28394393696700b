#include "golden/w33d0160/chip.h"

#include <stdexcept>

namespace dispsim::golden::w33d0160 {
namespace {

unsigned row_ticks_at(unsigned frame_hertz) {
  if (frame_hertz != 16 && frame_hertz != 32 && frame_hertz != 64) {
    throw std::invalid_argument("the W33D0160's frame rate is 16, 32 or 64 Hz");
  }
  return kTicksPerSecond / (frame_hertz * kCommons);
}

}  // namespace

Chip::Chip(Config config, Inputs at_power_on)
    : controller_(config, at_power_on), row_ticks_(row_ticks_at(config.frame_hertz)) {}

void Chip::advance(std::uint64_t ticks) {
  // Of the rows that start in this time, only the last leaves a trace. A row's length is a power
  // of two, which spares each tick a division.
  const std::uint64_t into_last_row = (state().divider + ticks) & (row_ticks_ - 1);
  if (into_last_row < ticks) {
    controller_.advance(ticks - into_last_row);
    seg_ = segments_for(controller_, row() % kCommons);
    ticks = into_last_row;
  }
  controller_.advance(ticks);
}

Outputs Chip::outputs() const {
  return {.rdata = state().port.rdata,
          .wfg = state().wfg(),
          .pol = row() / kCommons % 2 != 0,
          .com = static_cast<std::uint8_t>(1U << row() % kCommons),
          .seg = seg_};
}

}  // namespace dispsim::golden::w33d0160

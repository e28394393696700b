#include "golden/sed1520/scan.h"

#include <cstddef>

namespace dispsim::golden::sed1520 {
namespace {

constexpr unsigned kCommons = 16;
constexpr unsigned kRows = 2 * kCommons;
constexpr unsigned kSed1520Segments = 61;

// The oscillator is divided so that both duties have the same frame rate.
constexpr unsigned kOaTicksPerFrame = 256;

constexpr unsigned kLowDots = 64;
constexpr unsigned kHighDots = kColumns - kLowDots;
constexpr Dots kAllDots = {.low = UINT64_MAX, .high = UINT16_MAX};

Dots line_of(const Ram& ram, unsigned line) {
  const auto& page = ram[line / kLinesPerPage];
  const auto gather = [&page, bit = line % kLinesPerPage](std::size_t first, std::size_t count) {
    std::uint64_t dots = 0;
    for (std::size_t i = 0; i < count; ++i) {
      dots |= ((std::uint64_t{page[first + i]} >> bit) & 1U) << i;
    }
    return dots;
  };
  return {.low = gather(0, kLowDots),
          .high = static_cast<std::uint16_t>(gather(kLowDots, kHighDots))};
}

// Swaps the halves, then the halves of each half, and so on down to single bits.
std::uint64_t reverse_bits(std::uint64_t bits) {
  std::uint64_t lower_halves = UINT64_MAX;
  for (unsigned width = kLowDots / 2; width != 0; width /= 2) {
    lower_halves ^= lower_halves << width;
    bits = ((bits >> width) & lower_halves) | ((bits & lower_halves) << width);
  }
  return bits;
}

// Dot n becomes dot 79-n.
Dots mirrored(Dots dots) {
  const std::uint64_t rightmost =
      (dots.low >> kHighDots) | (std::uint64_t{dots.high} << (kLowDots - kHighDots));
  return {.low = reverse_bits(rightmost),
          .high = static_cast<std::uint16_t>(reverse_bits(dots.low) >> (kLowDots - kHighDots))};
}

}  // namespace

Scan::Scan(Role role, Clock clock, const State& at_power_on) : role_(role), clock_(clock) {
  // No falling edge comes before the first tick to plan it.
  clock_falls(at_power_on);
}

void Scan::clock_falls(const State& state) {
  const unsigned rows = state.duty_32 ? kRows : kCommons;
  plan_.run = !state.power_save();
  // A change of duty can leave the count or the row already past its new limit.
  plan_.line_due = clock_ == Clock::aa || count_ + 1 >= kOaTicksPerFrame / rows;
  plan_.frame_due = plan_.line_due && row_ + 1 >= rows;
}

void Scan::clock_rises(const State& state, bool fr) {
  if (!plan_.run) return;

  if (fr != fr_) {
    fr_ = fr;
    row_ = 0;
    line_ = state.start_line;
  } else if (plan_.line_due) {
    row_ = (row_ + 1) % kRows;
    line_ = (line_ + 1) % kLines;
  } else {
    ++count_;
    return;
  }
  count_ = 0;
  latch_ = line_of(state.ram, line_);
}

Drive Scan::drive(const State& state) const {
  if (state.power_save()) return {.power_save = true};

  const Dots dots = segments(state);
  if (role_ == Role::sed1521) return {.seg = dots.low, .seg_high = dots.high};
  return {.seg = dots.low & ((std::uint64_t{1} << kSed1520Segments) - 1), .com = commons(state)};
}

Dots Scan::segments(const State& state) const {
  if (!state.display_on) return {};
  if (state.static_drive) return kAllDots;
  return state.adc_reverse ? mirrored(latch_) : latch_;
}

std::uint16_t Scan::commons(const State& state) const {
  if (state.static_drive) return UINT16_MAX;
  // The slave counts its pins up from the bottom of the panel.
  const unsigned pin = role_ == Role::master ? row_ : kRows - 1 - row_;
  return static_cast<std::uint16_t>(pin < kCommons ? 1U << pin : 0U);
}

}  // namespace dispsim::golden::sed1520

#include "golden/hd44780/scan.h"

namespace dispsim::golden::hd44780 {
namespace {

constexpr unsigned kAllDots = (1U << kGlyphWidthDots) - 1;
constexpr std::uint64_t kAllStages = (std::uint64_t{1} << kSegments) - 1;
constexpr unsigned kBlinkPeriodTicks = 2 * kBlinkTicks;
constexpr unsigned kFirstRomCode = 0x10;
constexpr unsigned kShortGlyphBytes = 8;  // in CGRAM, 5x8
constexpr unsigned kTallGlyphBytes = 16;  // in CGRAM, 5x10

// Two of the longest rows: time enough to read a row's last characters afresh and latch them.
constexpr unsigned kRefillTicks = 2 * kDdramCells * kSlotTicks;

}  // namespace

void Scan::tick(const State& state) {
  if (cl1_) latch_row();
  shift_dot();
  if (dots_entered_ == kGlyphWidthDots) {
    cl1_ = started_ && position_ == 0;
    if (cl1_) completed_row_ = row_;
    next_character(state);
    dots_ = character_dots(state);
    dots_entered_ = 0;
  }
  if (++blink_ticks_ == kBlinkPeriodTicks) blink_ticks_ = 0;
}

// Two frames bring the scan back to the same place with the same M. Only the blink moves on, which
// leaves the dots already read out of date, so the end of the wait is kept for replacing them.
std::uint64_t Scan::skip(const State& state, std::uint64_t wait_ticks) {
  if (wait_ticks <= kRefillTicks || !started_ || duty_ != Duty::of(state)) return 0;
  const unsigned period_ticks = 2 * duty_.frame_ticks();
  const std::uint64_t skipped = (wait_ticks - kRefillTicks) / period_ticks * period_ticks;
  blink_ticks_ += static_cast<unsigned>(skipped % kBlinkPeriodTicks);
  blink_ticks_ %= kBlinkPeriodTicks;
  return skipped;
}

void Scan::latch_row() {
  cl1_ = false;
  seg_ = stages_;
  com_ = static_cast<std::uint16_t>(1U << completed_row_);
  if (variant_ == Variant::splc780d1 && completed_row_ == 0) m_ = !m_;
}

void Scan::shift_dot() {
  d_ = (stages_ >> (kSegments - 1)) != 0;
  stages_ = (stages_ << 1 | (dots_ & 1)) & kAllStages;
  dots_ >>= 1;
  ++dots_entered_;
  // Positions count down, so the low ones are the row's second half.
  if (variant_ == Variant::hd44780u && started_) m_ = 2 * position_ < duty_.row_characters();
}

void Scan::next_character(const State& state) {
  if (position_ > 0) {
    --position_;
    return;
  }
  if (started_ && row_ + 1 < duty_.rows()) {
    ++row_;
  } else {
    started_ = true;
    duty_ = Duty::of(state);
    row_ = 0;
  }
  position_ = duty_.row_characters() - 1;
}

unsigned Scan::character_dots(const State& state) const {
  if (!state.display_on) return 0;

  const unsigned line = row_ / duty_.glyph_rows;
  const unsigned glyph_row = row_ % duty_.glyph_rows;
  const unsigned column = (position_ + static_cast<unsigned>(state.shift)) % duty_.row_characters();
  const unsigned cell = line * kLineCells + column;

  // Addresses are compared, not cells: a CGRAM address that DDRAM lacks shows no cursor.
  if (address_of(cell, duty_.lines == 2) == state.ac) {
    if (state.blink_on && blink_ticks_ >= kBlinkTicks) return kAllDots;
    if (state.cursor_on && glyph_row == duty_.glyph_rows - 1) return kAllDots;
  }
  return glyph_dots(state, state.ddram[cell], glyph_row);
}

unsigned Scan::glyph_dots(const State& state, unsigned code, unsigned glyph_row) const {
  if (code >= kFirstRomCode) {
    const auto& rows = (*font_)[code].rows;
    return glyph_row < rows.size() ? rows[glyph_row] : 0;
  }
  const bool tall = duty_.glyph_rows > kShortGlyphBytes;
  const unsigned first_byte = tall ? code / 2 * kTallGlyphBytes : code * kShortGlyphBytes;
  return state.cgram[(first_byte + glyph_row) % kCgramBytes] & kAllDots;
}

}  // namespace dispsim::golden::hd44780

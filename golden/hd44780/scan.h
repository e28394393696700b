// The panel's side of the HD44780: turns RAM into dots, one a tick, and drives the LCD pins.
#pragma once

#include <cstdint>

#include "controller.h"
#include "rom.h"

namespace dispsim::golden::hd44780 {

inline constexpr unsigned kSegments = 40;
inline constexpr unsigned kBlinkTicks = 102'400;  // each way; 379 ms at 270 kHz

// The shape of a frame.
struct Duty {
  unsigned lines = 1;
  unsigned glyph_rows = 8;  // the cursor's row included

  static constexpr Duty of(const State& state) {
    if (state.two_lines) return {.lines = 2, .glyph_rows = 8};
    return {.lines = 1, .glyph_rows = state.tall_font ? 11U : 8U};
  }

  constexpr unsigned rows() const { return lines * glyph_rows; }
  constexpr unsigned row_characters() const { return kDdramCells / lines; }
  constexpr unsigned frame_ticks() const { return rows() * row_characters() * kSlotTicks; }

  bool operator==(const Duty&) const = default;
};

class Scan {
 public:
  Scan(Variant variant, Rom rom) : variant_(variant), font_(&font(variant, rom)) {}

  void tick(const State& state);

  // Crosses as much of a wait as arithmetic can, and returns how many ticks that was. `state` must
  // stay as it is for the whole wait, and the pins are right again once the rest has been ticked.
  std::uint64_t skip(const State& state, std::uint64_t wait_ticks);

  std::uint16_t com() const { return com_; }
  std::uint64_t seg() const { return seg_; }
  bool cl1() const { return cl1_; }
  bool m() const { return m_; }
  bool d() const { return d_; }

  // The frame and the row that are being read.
  Duty duty() const { return duty_; }
  unsigned row() const { return row_; }

 private:
  void latch_row();
  void shift_dot();
  void next_character(const State& state);
  unsigned character_dots(const State& state) const;
  unsigned glyph_dots(const State& state, unsigned code, unsigned glyph_row) const;

  Variant variant_;
  const Font* font_;
  unsigned blink_ticks_ = 0;  // since the blink period began

  // The character whose dots are entering the shift register. There is none before tick 5.
  bool started_ = false;
  Duty duty_;
  unsigned row_ = 0;
  unsigned position_ = 0;
  unsigned dots_ = 0;  // those still to enter; bit 0 is next
  unsigned dots_entered_ = 0;

  std::uint64_t stages_ = 0;
  unsigned completed_row_ = 0;

  std::uint16_t com_ = 0;
  std::uint64_t seg_ = 0;
  bool cl1_ = false;
  bool m_ = false;
  bool d_ = false;
};

}  // namespace dispsim::golden::hd44780

#include "sim/chips/hd44780/causes/trial.h"

#include <utility>

#include "golden/hd44780/instructions.h"
#include "sim/chips/hd44780/causes/surprise.h"

namespace dispsim::hd44780 {
namespace {

namespace model = golden::hd44780;

// In bits.
constexpr float kMismatch = 10;
constexpr float kPauseWithinAByte = 2;
constexpr float kSetsLines = 3;  // a 4-bit host must, after the switch

}  // namespace

Trial::Trial() { chip_.advance(model::kPowerOnTicks); }

void Trial::restart() {
  Trial fresh;
  fresh.score_ = score_;
  fresh.bytes_ = bytes_;
  fresh.mismatches_ = mismatches_;
  *this = fresh;
}

bool Trial::answers(const model::Inputs& pins) const {
  if (state().second_nibble && !last_.pins.rw) return false;
  const bool shows_busy = state().second_nibble ? last_.pins.db >= 0x80 : pins.db >= 0x80;
  const bool is_released = pins.db == 0xFF;
  if (is_released || (!pins.rs && shows_busy)) return true;
  model::Controller chip = chip_;
  chip.set_inputs({pins.rs, true, true, pins.db});
  return ((chip.db() ^ pins.db) & 0xF0) == 0;
}

void Trial::take(const Strobe& strobe) {
  const bool on_four_bits = !state().eight_bit;
  const bool in_cgram = state().cgram_selected;
  if (strobe.pins.rs && strobe.pins.rw && !answers(strobe.pins)) {
    score_ -= kOdd - kRandomByte;
    ++oddities_;
  }
  check_pairing(strobe);
  model::Inputs pins = strobe.pins;
  pins.e = true;
  chip_.set_inputs(pins);
  pins.e = false;
  const auto transfer = chip_.set_inputs(pins);
  if (!transfer) return;
  chip_.advance(model::kClearTicks);
  if (transfer->read) return;
  ++bytes_;

  if (!transfer->rs) {
    take_instruction(transfer->byte, on_four_bits);
  } else if (in_cgram) {
    score_ += kRandomByte - surprise_of_glyph_row(transfer->byte);
  } else {
    take_character(transfer->byte);
  }
}

void Trial::check_pairing(const Strobe& strobe) {
  const Strobe last = std::exchange(last_, strobe);
  const bool same_kind = strobe.pins.rs == last.pins.rs && strobe.pins.rw == last.pins.rw;
  const Time gap = strobe.spot.time - last.spot.time;
  splits_a_pair_ = false;
  if (state().eight_bit) {
    out_of_step_ = false;
    split_ = {};
  } else if (state().second_nibble) {
    split_before_ = std::exchange(split_, gap);
    if (same_kind) return;
    out_of_step_ = true;
    ++mismatches_;
    score_ -= kMismatch;
  } else if (!has_set_lines_ && split_ == Time::zero() && same_kind) {
    // After the switch comes 2H again. N, without it, is the rest of the switch's own byte.
    splits_a_pair_ = strobe.pins.db >> 4 == 0x8 || strobe.pins.db >> 4 == 0xC;
  } else if (!same_kind) {
    out_of_step_ = false;
  } else if (split_ > 4 * gap && !strobe.pins.rw) {
    // A host pauses after a byte, and seldom within one.
    score_ -= kPauseWithinAByte;
    splits_a_pair_ = split_ > 2 * split_before_;
  }
}

void Trial::take_instruction(std::uint8_t byte, bool on_four_bits) {
  const float surprise = surprise_of_instruction(byte);
  score_ += kRandomByte - surprise;
  instruction_score_ += kRandomByte - surprise;
  if (surprise >= kOdd) ++oddities_;
  was_on_ = was_on_ || state().display_on;
  text_.moved = true;
  if (model::decode({.byte = byte}) != model::Instruction::function_set) return;
  if (!std::exchange(has_function_set_, true)) oddities_ = 0;
  if (on_four_bits && !std::exchange(has_set_lines_, true)) score_ += kSetsLines;
}

void Trial::take_character(std::uint8_t code) {
  constexpr std::size_t kQuoted = 20;
  const float surprise = surprise_after(text_.moved ? ' ' : text_.last, code);
  const bool moved = std::exchange(text_.moved, false);
  text_.last = code;
  score_ += kRandomByte - surprise;
  ++text_.characters;
  text_.surprise += surprise;
  if (surprise_of_character(code) >= kOdd) ++text_.unreadable;

  std::string& quote = text_.quote;
  if (quote.size() >= kQuoted) return;
  if (moved && !quote.empty()) quote += ' ';
  quote += is_printable(code) ? static_cast<char>(code) : '?';
}

bool Trial::shows_text(unsigned least) const {
  constexpr float kMostOnAverage = 7;
  constexpr unsigned kOneUnreadableIn = 6;
  return is_initialised() && text_.characters >= least &&
         kOneUnreadableIn * text_.unreadable <= text_.characters &&
         text_.surprise <= kMostOnAverage * static_cast<float>(text_.characters);
}

}  // namespace dispsim::hd44780

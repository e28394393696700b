// Hints at text that a real module shows otherwise than the host means it to.
#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <string>

#include "sim/chips/hd44780/board.h"
#include "sim/chips/hd44780/encoding.h"

namespace dispsim::hd44780 {

class TextRules {
 public:
  explicit TextRules(const Settings& settings) : settings_(settings) {}

  // Each whole byte that the chip takes, before it has had its effect on `state`.
  void check(const model::Transfer& transfer, const model::State& state, const Report& report);
  void advise(const model::State& state, const Report& report) const;

 private:
  static constexpr std::size_t kAddresses = 128;
  static constexpr std::array kThirdRows{0x10U, 0x14U, 0x20U};  // of the panels that are sold

  void check_character(std::uint8_t code, unsigned address, const Report& report);
  void explain_glyphs(const model::State& state, const Report& report) const;
  void explain_rows(const Report& report) const;
  bool has_rows_of(unsigned third_row) const;

  const Settings& settings_;
  bool initialised_ = false;
  std::bitset<8> defined_;                     // glyphs
  std::array<std::optional<Spot>, 16> shown_;  // where each glyph's code was first put in sight
  std::bitset<kAddresses> written_;
  std::bitset<kAddresses> starts_;  // of runs of text
  std::array<Spot, kThirdRows.size()> third_row_spots_;
  bool in_run_ = false;
  Encoding encoding_{settings_.rom};
};

}  // namespace dispsim::hd44780

#include "sim/chips/hd44780/causes/stuck_line.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "sim/chips/hd44780/causes/surprise.h"
#include "sim/chips/hd44780/rules.h"

namespace dispsim::hd44780 {
namespace {

constexpr std::size_t kLeastCharacters = 10;
constexpr float kLeastEvidence = 15;  // bits
constexpr float kNeverMoved = 6;

using Codes = std::vector<std::uint8_t>;

// The bits of a character that one line carries, and their level.
struct Bits {
  unsigned mask;
  bool high;

  bool fit(unsigned code) const { return (code & mask) == (high ? mask : 0); }

  // Of the likeliest character that the host may have meant.
  float least_surprise(unsigned code) const {
    float least = kOdd;
    for (const unsigned flipped : {0U, mask & 0x0F, mask & 0xF0, mask})
      least = std::min(least, surprise_of_character(static_cast<std::uint8_t>(code ^ flipped)));
    return least;
  }

  float surprise_of_fitting() const {
    float all = 0;
    float fitting = 0;
    for (unsigned code = 0; code <= 0xFF; ++code) {
      const float chance = std::exp2(-surprise_of_character(static_cast<std::uint8_t>(code)));
      all += chance;
      if (fit(code)) fitting += chance;
    }
    return std::log2(all / fitting);
  }
};

// Numbers, glyphs' rows and tables of the ROM keep lines still by their nature.
bool tells_nothing(std::uint8_t first, std::uint8_t second) {
  const auto of_number = [](unsigned code) { return code == ' ' || (code >= '+' && code <= ':'); };
  return (of_number(first) && of_number(second)) || std::max(first, second) < ' ' ||
         second == first + 1;
}

// So do ASCII, one case of it, and katakana, on the top three of eight lines.
bool is_one_alphabet(const Codes& codes, Bits bits) {
  const auto all_are = [&](auto test) { return std::ranges::all_of(codes, test); };
  if (bits.mask == 0x80)
    return !bits.high || all_are([](unsigned code) { return code > 0xA0 && code < 0xE0; });
  return (bits.mask == 0x40 || bits.mask == 0x20) &&
         all_are([](std::uint8_t code) { return surprise_of_character(code) < kRare; });
}

// Text that is sent again and again counts once.
float evidence(const Codes& codes, Bits bits) {
  constexpr float kMostOnAverage = 7;
  constexpr float kMostOfOne = 4;
  if (codes.size() < kLeastCharacters || is_one_alphabet(codes, bits)) return 0;
  float as_meant = 0;
  for (const std::uint8_t code : codes) as_meant += bits.least_surprise(code);
  if (as_meant > kMostOnAverage * static_cast<float>(codes.size())) return 0;

  const float of_each = bits.surprise_of_fitting();
  std::set<std::pair<std::uint8_t, std::uint8_t>> pairs;
  float sum = 0;
  for (std::size_t i = 1; i < codes.size(); ++i) {
    if (tells_nothing(codes[i - 1], codes[i]) || !pairs.emplace(codes[i - 1], codes[i]).second)
      continue;
    const float as_sent = surprise_of_character(codes[i]);
    sum += of_each;
    if (as_sent >= kRare) sum += std::min(kMostOfOne, as_sent - bits.least_surprise(codes[i]));
  }
  return pairs.size() + 2 < kLeastCharacters ? 0 : sum;
}

}  // namespace

void StuckLine::take(const Strobe& write, bool in_nibbles) {
  const std::uint8_t db = write.pins.db;
  has_half_ = has_half_ && write.pins.rs && in_nibbles;
  for (unsigned lines = levels_ ? *levels_ ^ db : 0xFF; lines != 0; lines &= lines - 1)
    changes_[static_cast<std::size_t>(std::countr_zero(lines))] = {
        characters_ + (has_half_ ? 1 : 0), write.spot};
  if (write.pins.rs && (has_half_ || !in_nibbles)) {
    latest_[characters_++ % latest_.size()] =
        has_half_ ? static_cast<std::uint8_t>((levels_.value_or(0) & 0xF0) | db >> 4) : db;
  }
  has_half_ = write.pins.rs && in_nibbles && !has_half_;
  moved_ |= levels_.value_or(db) ^ db;
  levels_ = db;
  in_nibbles_ = in_nibbles;
}

Codes StuckLine::characters_since(const Change& change) const {
  Codes codes;
  const std::size_t oldest = characters_ - std::min(characters_, latest_.size());
  for (std::size_t i = std::max(oldest, change.characters); i < characters_; ++i)
    codes.push_back(latest_[i % latest_.size()]);
  return codes;
}

std::optional<Cause> StuckLine::explain(bool has_failed, const Report& report) const {
  const auto is_high = [this](unsigned line) { return (levels_.value_or(0) >> line & 1) != 0; };
  std::optional<unsigned> stuck;
  float most = kLeastEvidence;
  for (unsigned line = in_nibbles_ ? 4 : 0; line < changes_.size(); ++line) {
    const unsigned mask = 1U << line | (in_nibbles_ ? 1U << (line - 4) : 0);
    const float found = evidence(characters_since(changes_[line]), {mask, is_high(line)}) +
                        (has_failed && (moved_ >> line & 1) == 0 ? kNeverMoved : 0);
    if (found < most) continue;
    most = found;
    stuck = line;
  }
  if (!stuck) return std::nullopt;
  const Change& last = changes_[*stuck];
  return report.at(last.spot).add(
      rule::kStuckLine,
      fmt::format("DB{} stops changing here, and stays {} through the last {}, which text hardly "
                  "ever does. Look for a loose wire or a short, or other code that uses that pin",
                  *stuck, is_high(*stuck) ? "high" : "low",
                  counted(characters_ - last.characters, "character")));
}

}  // namespace dispsim::hd44780

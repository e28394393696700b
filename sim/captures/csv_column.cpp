#include "sim/captures/csv_column.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "sim/captures/table.h"
#include "sim/model/pins.h"

namespace dispsim {

CsvColumn::CsvColumn(const std::string& label) : name_(label) {
  const std::size_t open = label.find_last_of("[(");
  const std::string unit =
      open == std::string::npos ? "?" : lower(trim_right(label.substr(open + 1), "])"));
  if (find_name({"hex", "bin", "dec", "v", "mv", ""}, unit))
    name_ = trim_right(label.substr(0, open));
  radix_ = unit == "hex" ? "0x" : unit == "bin" ? "0b" : "";
  if (unit == "v" || unit == "mv") volts_power_ = unit == "v" ? 3 : 0;

  // Rigol's "D7-D0".
  const std::size_t dash = name_.find('-');
  const auto left = split_number(name_.substr(0, dash));
  const auto right = split_number(name_.substr(dash + 1));
  if (dash != std::string::npos && left && right && left->name == right->name)
    name_ = fmt::format("{}[{}:{}]", left->name, left->left, right->left);
  if (const auto range = split_range(name_); range && std::abs(range->left - range->right) < 64) {
    has_range_ = true;
    width_ = std::abs(range->left - range->right) + 1;
  }
}

void CsvColumn::widen_for(std::string_view cell) {
  if (has_range_ || volts_power_ || cell == "0" || cell == "1") return;
  const std::uint64_t value = number(cell).value_or(0);
  if (value > 1)
    width_ = std::max(
        {width_, 4, static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::bit_width(value))))});
}

std::optional<std::uint64_t> CsvColumn::number(std::string_view cell) const {
  const std::string text = lower(cell);
  if (!radix_.empty()) return parse_number(text.starts_with(radix_) ? text : radix_ + text);
  // WaveForms writes h0F and b0101.
  if (text.starts_with('h') || text.starts_with('b')) return parse_number("'" + text);
  if (text.starts_with("0x") || text.starts_with("0b")) return parse_number(text);
  const auto millionths = parse_scaled(text, 6);
  if (!millionths || *millionths < 0 || *millionths % 1'000'000 != 0) return parse_number(text);
  return static_cast<std::uint64_t>(*millionths / 1'000'000);
}

std::optional<Sample> CsvColumn::read(std::string_view cell) {
  const std::uint64_t all = low_bits(width_);
  const auto known = [&](std::uint64_t value) { return Sample{.value = value, .known = all}; };
  if (volts_power_) {
    // TTL levels. Between them, the last level stands.
    const auto millivolts = parse_scaled(cell, *volts_power_);
    if (!millivolts) return std::nullopt;
    high_ = *millivolts >= 2000 || (high_ && *millivolts > 800);
    return known(high_ ? 1 : 0);
  }
  if (cell == "0" || cell == "1") return known(cell == "1" ? 1 : 0);
  if (const auto value = number(cell))
    return *value <= all ? std::optional(known(*value)) : std::nullopt;
  const auto word = find_name({"false", "true", "x", "z"}, cell);
  if (!word) return std::nullopt;
  return *word < 2 ? known(*word) : Sample{.floating = *word == 3 ? all : 0};
}

std::string CsvColumn::expected() const {
  if (volts_power_) return "a voltage";
  if (width_ == 1) return "0 or 1";
  return fmt::format(
      "a number of {} bits; if it is wider, put its range in its name, as in 'Data[7:0]'", width_);
}

}  // namespace dispsim

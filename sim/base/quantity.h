// Numbers, times and frequencies as hardware people write them.
#pragma once

#include <charconv>
#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "sim/base/error.h"

namespace dispsim {

using Time = std::chrono::nanoseconds;

// The longest that one test may simulate. Sums of two such times still fit in a Time.
inline constexpr Time kLongestTime = std::chrono::days{36525};

// For an edge that has not come yet, so that any interval since it is long enough.
inline constexpr Time kLongAgo = -kLongestTime;

// Plain digits, and nothing else.
template <typename Number>
std::optional<Number> parse_decimal(std::string_view digits) {
  Number value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return value;
}

// 56, 056, 0x38, 38H, 0b0011_1000 or 8'h38.
std::optional<std::uint64_t> parse_number(std::string_view text);

// 40us, "40 µs" or 1.5ms; 270kHz or "2 MHz". These throw InputError.
Time parse_time(std::string_view text, const Place& place);
std::uint64_t parse_hertz(std::string_view text, const Place& place);

// Rounded up.
Time period_of(std::uint64_t hertz);

// Exact, in the largest unit up to seconds that keeps it at or above 1: "1.52 ms".
std::string format_time(Time time);

}  // namespace dispsim

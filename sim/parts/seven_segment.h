// Seven-segment digits as text, as terminal art and as pictures. Bit 0 is A and bit 7 the point.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sim/parts/drawing.h"

namespace dispsim {

using Digits = std::vector<std::uint8_t>;

inline constexpr std::uint8_t kDecimalPoint = 0x80;

// With `segments` and `text` filled in.
Screen screen_of(const Digits& digits);

// The segments that show a character.
std::optional<std::uint8_t> segments_of(char32_t character);

// "segment A of digit 1", where both are given from 0.
std::string name_segment(int segment, int digit);

std::string draw_digits(const Digits& digits);

enum class DigitLook { led, lcd };
Image draw_digit_module(const Digits& digits, DigitLook look);

}  // namespace dispsim

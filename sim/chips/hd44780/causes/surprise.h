// How unlikely a byte is from a host that works, in bits. The figures are the project's own
// estimates for English text and the usual drivers. They only rank explanations.
#pragma once

#include <cstdint>

namespace dispsim::hd44780 {

inline constexpr float kRandomByte = 8;
inline constexpr float kRare = 11;  // such as '@' or '$'
inline constexpr float kOdd = 14;

float surprise_of_character(std::uint8_t code);
float surprise_after(std::uint8_t before, std::uint8_t code);  // within a line of text
float surprise_of_glyph_row(std::uint8_t dots);
float surprise_of_instruction(std::uint8_t byte);

constexpr bool is_printable(unsigned code) { return code >= ' ' && code <= '~'; }

}  // namespace dispsim::hd44780

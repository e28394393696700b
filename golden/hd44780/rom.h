// The character generator ROMs: a dot pattern and a Unicode character for each code.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "controller.h"

namespace dispsim::golden::hd44780 {

enum class Rom { a00, a02 };

inline constexpr unsigned kGlyphWidthDots = 5;

struct Glyph {
  std::array<std::uint8_t, 10> rows{};  // top first; bit 4 is the leftmost dot
  char32_t character = 0;               // unique within a ROM; 0 where the code has none
};

// Indexed by character code. Codes 00H-0FH select CGRAM, and are empty here.
using Font = std::array<Glyph, 256>;

// The variants differ in six dot patterns of ROM A00, and in no Unicode character.
const Font& font(Variant variant, Rom rom);

// The HD44780U's.
const Font& font(Rom rom);

// Reads dot art, as in rom_a00.cpp. The art is a series of bands with blank lines between them. A
// band is a heading row, which gives each glyph's code in hex and its character, over ten rows of
// '#' and '.'. A character is written as itself, as "SP" for the space, or as "--" for none. Codes
// that are not drawn stay empty.
//
// Throws std::invalid_argument with `name`, the row of the art and the cause.
Font parse_font(std::string_view name, std::string_view art);

extern const std::string_view kRomA00Art;
extern const std::string_view kRomA02Art;
extern const std::string_view kSplc780d1Art;  // only the glyphs that differ from kRomA00Art

}  // namespace dispsim::golden::hd44780

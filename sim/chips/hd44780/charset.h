// Between text, character codes and dots.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

// The CGRAM glyph that a circled digit stands for.
std::optional<std::uint8_t> cgram_code(char32_t character);

std::optional<std::uint8_t> find_code(char32_t character, model::Rom rom);
inline const char* name_of(model::Rom rom) { return rom == model::Rom::a00 ? "A00" : "A02"; }

// A byte, text, or a list of both.
std::vector<std::uint8_t> parse_bytes_or_text(const Value& value, model::Rom rom);

// Reads the characters off a screen's dots. `state` only says where the cursor is, what the CGRAM
// glyphs look like, and which code to try first.
void read_text(Screen& screen, const Settings& settings, const model::State& state);

}  // namespace dispsim::hd44780

#include "sim/chips/hd44780/causes/surprise.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "golden/hd44780/instructions.h"

namespace dispsim::hd44780 {
namespace {

constexpr float kUsual = 4;
constexpr float kOccasional = 9;
constexpr float kCapital = 1.5;

constexpr std::array<float, 256> kCharacters = [] {
  std::array<float, 256> bits{};
  const auto give = [&](std::string_view codes, float value) {
    for (const char code : codes) bits[static_cast<std::uint8_t>(code)] = value;
  };
  for (unsigned code = 0; code < bits.size(); ++code)
    bits[code] = is_printable(code) ? kRare : code < 8 ? kOccasional : kOdd;
  give(" ", 2.5);
  give("0123456789", 5.5);
  give(".,:!-%/=", 7);
  give("\xDF\xFF", kOccasional);  // the degree sign and the block

  float of_letter = kUsual;
  for (const char letter : std::string_view("etaoinsrhldcumfpgwybvkxjqz")) {
    bits[static_cast<std::uint8_t>(letter)] = of_letter;
    bits[static_cast<std::uint8_t>(letter - 'a' + 'A')] = of_letter + kCapital;
    of_letter += 0.2F;
  }
  return bits;
}();

}  // namespace

float surprise_of_character(std::uint8_t code) { return kCharacters[code]; }

float surprise_after(std::uint8_t before, std::uint8_t code) {
  constexpr float kOutOfPlace = 4;
  const auto is_upper = [](unsigned each) { return each >= 'A' && each <= 'Z'; };
  const auto is_lower = [](unsigned each) { return each >= 'a' && each <= 'z'; };
  const auto is_digit = [](unsigned each) { return each >= '0' && each <= '9'; };
  const float alone = kCharacters[code];
  if (is_upper(code) && is_upper(before)) return alone - kCapital;
  if (is_lower(before) && (is_upper(code) || is_digit(code))) return alone + kOutOfPlace;
  if (before == code && code >= ' ' && code < 'A') return std::min(alone, 6.5F);  // as in a border
  return alone;
}

float surprise_of_glyph_row(std::uint8_t dots) { return dots < 0x20 ? 6 : kOdd; }

float surprise_of_instruction(std::uint8_t byte) {
  using enum golden::hd44780::Instruction;
  const unsigned column = byte & 0x3F;
  switch (golden::hd44780::decode({.byte = byte})) {
    case clear_display:
      return kUsual;
    case return_home:
      return byte == 0x02 ? kUsual : kOccasional;
    case entry_mode_set:
      return byte == 0x06 ? kUsual : byte == 0x05 ? kOdd : kOccasional;
    case display_control:
      return byte == 0x0D ? kOccasional : byte == 0x08 || byte >= 0x0C ? kUsual : kOdd;
    case cursor_or_display_shift:
      return byte % 4 == 0 ? kRandomByte : kOdd;
    case function_set:
      return (byte & 0x0F) == 0x04 ? kOccasional : kUsual;  // the tall font
    case set_cgram_address:
      return byte % 8 == 0 ? 7 : kOdd;
    case set_ddram_address:
      return column == 0 || column == 0x10 || column == 0x14 ? kUsual
             : column < golden::hd44780::kLineCells          ? kRandomByte
                                                             : kOdd;
    default:
      return kOccasional;  // some drivers pad their first nibbles with it
  }
}

}  // namespace dispsim::hd44780

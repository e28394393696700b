#include "sim/chips/hd44780/encoding.h"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "sim/chips/hd44780/charset.h"

namespace dispsim::hd44780 {
namespace {

constexpr std::size_t kLongestWord = 60;  // bytes; a whole number of characters of any one length
constexpr char32_t kMalformed = 0xFFFD;
constexpr char32_t kDegreeSign = 0xB0;
constexpr char32_t kMicroSign = 0xB5;

bool is_lower(unsigned code) { return code >= 'a' && code <= 'z'; }
bool is_letter(unsigned code) { return is_lower(code | 0x20); }
bool is_digit(unsigned code) { return code >= '0' && code <= '9'; }

// Latin, Greek and Cyrillic, and from punctuation on. Katakana pairs that decode give the rest.
bool is_written_on_displays(char32_t character) {
  return (character >= 0xA0 && character < 0x180) || (character >= 0x390 && character < 0x460) ||
         (character >= 0x2010 && character != kMalformed);
}

// The first character, if all of these bytes are such text.
std::optional<char32_t> as_utf8(const std::string& bytes) {
  const std::u32string text = from_utf8(bytes);
  return std::ranges::all_of(text, is_written_on_displays) ? std::optional(text.front())
                                                           : std::nullopt;
}

// For one byte among ASCII, in ROM A00.
bool is_latin_1(std::uint8_t before, std::uint8_t code, std::uint8_t after) {
  constexpr std::string_view kOwnLetters = "\xE1\xE2\xEE\xEF\xF5";                // ä ß ñ ö ü
  constexpr std::string_view kOwnUnits = "\xDF\xE3\xE4\xE6\xF2\xF3\xF4\xF7\xFD";  // °εµρθ∞Ωπ÷
  const auto is_in = [code](std::string_view codes) {
    return codes.find(static_cast<char>(code)) != std::string_view::npos;
  };
  const bool after_number = is_digit(before) || before == ' ';
  if (code == kDegreeSign)
    return is_digit(before) || (after_number && (after == 'C' || after == 'F'));
  if (code == kMicroSign) return after_number && is_letter(after);
  if (code < 0xC0 || code == 0xFF || is_in(kOwnLetters)) return false;
  if (is_in(kOwnUnits)) return is_letter(before) && is_lower(after);
  return code >= 0xE0 ? is_letter(before) : is_lower(after);
}

std::string in_hex(std::string_view bytes) {
  Strings codes;
  for (const char byte : bytes)
    codes.push_back(fmt::format("{:02X}H", static_cast<std::uint8_t>(byte)));
  return join(codes, " ");
}

}  // namespace

void Encoding::take(std::uint8_t code, const Spot& spot) {
  if (code < 0x80 || word_.size() == kLongestWord) {
    if (!word_.empty()) end_word(code);
    before_ = code;
    if (code < 0x80) return;
  }
  if (word_.empty()) word_at_ = spot;
  word_ += static_cast<char>(code);
}

void Encoding::end_word(std::uint8_t after) {
  const auto first = static_cast<std::uint8_t>(word_.front());
  std::optional<Foreign> found;
  if (const auto character = as_utf8(word_)) {
    found = {to_utf8(*character), *character, word_at_};
  } else if (word_.size() == 1 && rom_ == model::Rom::a00 && is_latin_1(before_, first, after)) {
    found = {word_, first, word_at_};
  }
  if (found) ++foreign_;
  if (!found && word_.size() > 1 && first != 0xFF) ++native_;  // FFH draws bars
  if (!first_) first_ = found;
  word_.clear();
}

void Encoding::advise(const Report& report) const {
  Encoding whole = *this;
  whole.end_run();
  // A host that knows this ROM writes a pair that decodes now and then.
  if (!whole.first_ || whole.native_ >= whole.foreign_) return;
  const auto& [bytes, character, spot] = *whole.first_;
  const std::string name =
      character == kDegreeSign ? "the degree sign" : "'" + to_utf8(character) + "'";
  const auto code = find_code(character, rom_);
  report.at(spot).add(
      rule::kWrongEncoding,
      fmt::format("{} is {} for {}, but ROM {} has its own codes, and shows something else. {}",
                  in_hex(bytes), bytes.size() == 1 ? "Latin-1" : "UTF-8", name, name_of(rom_),
                  code ? fmt::format("Send {:02X}H for {}", *code, name)
                       : "It lacks that character, so define a glyph for it"));
}

}  // namespace dispsim::hd44780

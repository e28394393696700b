#include "golden/hd44780/rom.h"

#include <algorithm>
#include <bit>
#include <bitset>
#include <charconv>
#include <iterator>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace dispsim::golden::hd44780 {
namespace {

using Words = std::vector<std::string>;

constexpr std::size_t kGlyphRows = Glyph{}.rows.size();
constexpr std::string_view kNoCharacter = "--";
constexpr std::string_view kSpace = "SP";

Words split(const std::string& row) {
  std::istringstream stream(row);
  return {std::istream_iterator<std::string>(stream), {}};
}

std::optional<std::uint32_t> parse_hex(std::string_view word) {
  std::uint32_t value = 0;
  const char* const end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, value, 16);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return value;
}

// The word must be exactly one character of UTF-8.
std::optional<char32_t> parse_utf8(std::string_view word) {
  const auto lead = static_cast<std::uint8_t>(word.front());
  const auto length_bits = static_cast<std::size_t>(std::countl_one(lead));
  if (length_bits == 1 || word.size() != std::max<std::size_t>(length_bits, 1)) return std::nullopt;
  char32_t character = lead & (0x7FU >> length_bits);
  for (const char next : word.substr(1)) {
    const auto byte = static_cast<std::uint8_t>(next);
    if (std::countl_one(byte) != 1) return std::nullopt;
    character = character << 6 | (byte & 0x3FU);
  }
  return character;
}

class ArtReader {
 public:
  ArtReader(std::string_view name, std::string_view art) : name_(name), art_(std::string(art)) {}

  Font read() {
    while (const auto heading = next_row()) {
      if (heading->empty()) continue;
      const std::vector<Glyph*> band = read_heading(*heading);
      for (std::size_t row = 0; row < kGlyphRows; ++row) read_dots(band, row);
    }
    return font_;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw std::invalid_argument(name_ + ", row " + std::to_string(row_number_) +
                                " of the drawing: " + cause);
  }

  std::optional<Words> next_row() {
    ++row_number_;
    std::string row;
    if (!std::getline(art_, row)) return std::nullopt;
    return split(row);
  }

  std::vector<Glyph*> read_heading(const Words& words) {
    if (words.size() % 2 != 0) fail("a heading needs a code and a character for each glyph");
    std::vector<Glyph*> band;
    for (std::size_t i = 0; i < words.size(); i += 2) {
      Glyph& glyph = font_[read_code(words[i])];
      glyph.character = read_character(words[i + 1]);
      band.push_back(&glyph);
    }
    return band;
  }

  std::size_t read_code(const std::string& word) {
    const auto code = parse_hex(word);
    if (!code || *code >= font_.size()) fail("'" + word + "' is not a code from 00 to FF");
    if (drawn_[*code]) fail("code " + word + " is drawn twice");
    drawn_.set(*code);
    return *code;
  }

  char32_t read_character(const std::string& word) const {
    if (word == kNoCharacter) return 0;
    const std::optional<char32_t> character = word == kSpace ? U' ' : parse_utf8(word);
    if (!character) fail("'" + word + "' is not one character, SP or --");
    for (const Glyph& glyph : font_) {
      if (glyph.character == *character) fail("'" + word + "' names two glyphs");
    }
    return *character;
  }

  void read_dots(const std::vector<Glyph*>& band, std::size_t row) {
    const Words words = next_row().value_or(Words{});
    if (words.size() != band.size()) {
      fail("expected the dots of " + std::to_string(band.size()) + " glyphs, found " +
           std::to_string(words.size()));
    }
    for (std::size_t i = 0; i < band.size(); ++i) {
      const std::string& word = words[i];
      if (word.size() != kGlyphWidthDots || word.find_first_not_of("#.") != std::string::npos) {
        fail("'" + word + "' is not five of '#' and '.'");
      }
      const std::bitset<kGlyphWidthDots> dots(word, 0, word.size(), '.', '#');
      band[i]->rows[row] = static_cast<std::uint8_t>(dots.to_ulong());
    }
  }

  std::string name_;
  std::istringstream art_;
  int row_number_ = 0;
  Font font_{};
  std::bitset<std::tuple_size_v<Font>> drawn_;
};

Font splc780d1_a00() {
  Font a00 = font(Rom::a00);
  const Font changes = parse_font("the SPLC780D1's ROM A00", kSplc780d1Art);
  for (std::size_t code = 0; code < a00.size(); ++code) {
    if (changes[code].character != 0) a00[code] = changes[code];
  }
  return a00;
}

}  // namespace

Font parse_font(std::string_view name, std::string_view art) { return ArtReader(name, art).read(); }

const Font& font(Variant variant, Rom rom) {
  if (variant != Variant::splc780d1 || rom != Rom::a00) return font(rom);
  static const Font a00 = splc780d1_a00();
  return a00;
}

const Font& font(Rom rom) {
  if (rom == Rom::a00) {
    static const Font a00 = parse_font("ROM A00", kRomA00Art);
    return a00;
  }
  static const Font a02 = parse_font("ROM A02", kRomA02Art);
  return a02;
}

}  // namespace dispsim::golden::hd44780

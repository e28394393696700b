#include "sim/chips/hd44780/charset.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace dispsim::hd44780 {
namespace {

constexpr std::u32string_view kCgramMarks = U"⓪①②③④⑤⑥⑦";
constexpr char32_t kUnreadable = U'\uFFFD';
constexpr unsigned kFirstRomCode = 0x10;
constexpr unsigned kAllLit = 0x1F;

using Pattern = std::array<std::uint8_t, kTallCellHeight>;

// Unicode has two code points for these, and keyboards give either.
char32_t usual_form(char32_t character) {
  if (character == U'\u03BC') return U'\u00B5';  // mu
  if (character == U'\u2126') return U'\u03A9';  // ohm
  return character;
}

std::uint8_t code_of(char32_t character, model::Rom rom, const Value& text) {
  if (const auto glyph = cgram_code(character)) return *glyph;
  if (character < kFirstRomCode) return static_cast<std::uint8_t>(character);
  if (const auto code = find_code(character, rom)) return *code;
  text.fail(fmt::format("character ROM {} has no {} (U+{:04X})", name_of(rom),
                        excerpt(to_utf8(character)), static_cast<unsigned>(character)));
}

class CellReader {
 public:
  CellReader(const Settings& settings, const model::State& state, std::size_t height)
      : font_(model::font(settings.variant, settings.rom)),
        state_(state),
        height_(height),
        tall_(state.tall_font && !state.two_lines) {}

  struct Cell {
    char32_t character;
    bool has_cursor = false;
  };

  Cell read(const Pattern& dots, Geometry::Source source) const {
    if (dots == Pattern{}) return {U' '};
    const auto as = [&](unsigned code) {
      return Cell{character_of(code), dots != pattern_of(code)};
    };
    bool at_cursor = false;
    if (state_.two_lines || source.line == 0) {
      const unsigned length = state_.two_lines ? model::kLineCells : model::kDdramCells;
      const unsigned cell = static_cast<unsigned>(source.line) * length +
                            static_cast<unsigned>(source.position + state_.shift) % length;
      at_cursor = model::address_of(cell, state_.two_lines) == state_.ac;
      if (shows(dots, state_.ddram[cell], at_cursor)) return as(state_.ddram[cell]);
    }
    for (unsigned code = 0; code < font_.size(); ++code) {
      if (shows(dots, code, at_cursor)) return as(code);
    }
    return {kUnreadable};
  }

 private:
  Pattern pattern_of(unsigned code) const {
    Pattern pattern{};
    for (std::size_t y = 0; y < height_; ++y) {
      if (code < kFirstRomCode) {
        pattern[y] =
            state_.cgram[std::size_t{code & (tall_ ? 6U : 7U)} * kCellHeight + y] & kAllLit;
      } else if (y < font_[code].rows.size()) {
        pattern[y] = font_[code].rows[y];
      }
    }
    return pattern;
  }

  bool shows(const Pattern& dots, unsigned code, bool at_cursor) const {
    const Pattern pattern = pattern_of(code);
    const std::size_t cursor_row = (tall_ ? kTallCellHeight : kCellHeight) - 1;
    for (std::size_t y = 0; y < height_; ++y) {
      const bool may_be_lit =
          at_cursor && (state_.blink_on || (state_.cursor_on && y == cursor_row));
      if (dots[y] != pattern[y] && !(may_be_lit && dots[y] == kAllLit)) return false;
    }
    return true;
  }

  char32_t character_of(unsigned code) const {
    if (pattern_of(code) == Pattern{}) return U' ';
    return code < kFirstRomCode ? kCgramMarks[code % kCgramMarks.size()] : font_[code].character;
  }

  const model::Font& font_;
  const model::State& state_;
  std::size_t height_;
  bool tall_;
};

}  // namespace

std::optional<std::uint8_t> cgram_code(char32_t character) {
  const std::size_t glyph = kCgramMarks.find(character);
  if (glyph == std::u32string_view::npos) return std::nullopt;
  return static_cast<std::uint8_t>(glyph);
}

std::optional<std::uint8_t> find_code(char32_t character, model::Rom rom) {
  const model::Font& font = model::font(rom);
  const auto* glyph = std::ranges::find_if(font, [&](const model::Glyph& g) {
    return usual_form(g.character) == usual_form(character);
  });
  if (glyph == font.end()) return std::nullopt;
  return static_cast<std::uint8_t>(glyph - font.begin());
}

std::vector<std::uint8_t> parse_bytes_or_text(const Value& value, model::Rom rom) {
  std::vector<std::uint8_t> bytes;
  for (const Value& item : value.one_or_many()) {
    const std::string& text = item.text();
    if (item.kind() == Value::Kind::plain &&
        (parse_number(text) || lower(text).starts_with("0x"))) {
      bytes.push_back(static_cast<std::uint8_t>(item.number(0xFF)));
    } else {
      for (const char32_t character : from_utf8(text))
        bytes.push_back(code_of(character, rom, item));
    }
  }
  if (bytes.empty()) value.fail("the text is empty");
  return bytes;
}

void read_text(Screen& screen, const Settings& settings, const model::State& state) {
  const Strings& dots = screen.dots;
  const Geometry& geometry = settings.geometry;
  const std::size_t height = dots.size() / static_cast<std::size_t>(geometry.rows);
  const CellReader reader(settings, state, height);
  for (int row = 0; row < geometry.rows; ++row) {
    std::string& line = screen.text.emplace_back();
    for (int column = 0; column < geometry.columns; ++column) {
      Pattern pattern{};
      for (std::size_t y = 0; y < height; ++y) {
        const std::string& dot_row = dots[static_cast<std::size_t>(row) * height + y];
        for (const char dot :
             dot_row.substr(static_cast<std::size_t>(column) * kCellWidth, kCellWidth)) {
          pattern[y] = static_cast<std::uint8_t>(pattern[y] << 1 | (dot == '#' ? 1 : 0));
        }
      }
      const CellReader::Cell cell = reader.read(pattern, geometry.source(row, column));
      line += to_utf8(cell.character);
      const bool block = std::count(pattern.begin(), pattern.end(), kAllLit) >= kCellHeight;
      if (cell.has_cursor) screen.cursors.push_back({row, column, block});
    }
  }
}

}  // namespace dispsim::hd44780

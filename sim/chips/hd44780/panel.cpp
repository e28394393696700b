// A character module's glass and its extension drivers.
#include <fmt/core.h>

#include <bit>
#include <map>
#include <utility>

#include "sim/chips/hd44780/board.h"
#include "sim/chips/hd44780/charset.h"
#include "sim/parts/drawing.h"
#include "sim/parts/lcd_glass.h"

namespace dispsim::hd44780 {
namespace {

constexpr int kCommons = 16;
constexpr std::size_t kOwnSegments = 40;

// The extension drivers' shift registers, end to end. It moves a word at a time, which is quicker.
class ShiftRegister {
 public:
  void shift(std::uint64_t bit) {
    newest_ = newest_ << 1 | bit;
    if (++count_ == 64) retire_word();
  }
  LcdGlass::Segments bits() const { return older_ << count_ | LcdGlass::Segments(newest_); }

 private:
  void retire_word() {
    older_ = bits();
    newest_ = count_ = 0;
  }

  LcdGlass::Segments older_;
  std::uint64_t newest_ = 0;
  std::size_t count_ = 0;
};

// Adds its rows of dots to the screen.
void read_glass(const Geometry& geometry, const LcdGlass& glass, std::uint64_t beat,
                Screen& screen) {
  const bool tall = !geometry.two_lines() && glass.scanned(kTallCellHeight - 1, beat) &&
                    !glass.scanned(kTallCellHeight, beat);
  for (int row = 0; row < geometry.rows; ++row) {
    for (int y = 0; y < (tall ? kTallCellHeight : kCellHeight); ++y) {
      std::string& dots = screen.dots.emplace_back();
      for (int x = 0; x < geometry.columns * kCellWidth; ++x) {
        const auto [line, position] = geometry.source(row, x / kCellWidth);
        dots += glass.lit(line * kCellHeight + y, position * kCellWidth + x % kCellWidth, beat)
                    ? '#'
                    : '.';
      }
    }
  }
}

Strings text_with_cursors(const Screen& screen) {
  Strings rows = screen.text;
  for (const Cursor cursor : screen.cursors) {
    std::string& row = rows[static_cast<std::size_t>(cursor.row)];
    int column = 0;
    for (const char32_t character : from_utf8(std::exchange(row, {}))) {
      row += column++ != cursor.column ? to_utf8(character)
             : cursor.block            ? "█"
             : character == U' '       ? "▁"
                                       : to_utf8(character) + to_utf8(kUnderline);
    }
  }
  return rows;
}

// The glass of one chip, whose drive pins lie this far along the outputs.
template <std::size_t kOffset>
class ChipGlass {
 public:
  bool starts_frame(const Outputs& pins) const {
    return (pins[kCom + kOffset] & ~last_[kCom + kOffset] & 1) != 0;
  }

  void watch(const Outputs& pins, std::uint64_t beat) {
    if (differ_in<kCom + kOffset, kSeg + kOffset, kM + kOffset, kCl1 + kOffset>(pins, last_))
      drive(pins, beat);
    const std::uint64_t cl2 = pins[kCl2 + kOffset];
    const bool shifts = cl2 < std::exchange(last_[kCl2 + kOffset], cl2);
    const std::uint64_t dot = std::exchange(last_[kD + kOffset], pins[kD + kOffset]);
    if (shifts) shifting_.shift(dot);
  }

  void clear() {
    glass_.forget();
    last_ = {};
  }

  const LcdGlass& glass() const { return glass_; }

 private:
  void drive(const Outputs& pins, std::uint64_t beat) {
    if (pins[kCl1 + kOffset] < last_[kCl1 + kOffset]) latched_ = shifting_.bits() << kOwnSegments;
    glass_.drive(beat, static_cast<std::uint32_t>(pins[kCom + kOffset]),
                 latched_ | LcdGlass::Segments(pins[kSeg + kOffset]), pins[kM + kOffset] != 0);
    for (const Output pin : {kCom, kSeg, kM, kCl1}) last_[pin + kOffset] = pins[pin + kOffset];
  }

  LcdGlass glass_{kCommons, 2 * kLongestFrameTicks};
  ShiftRegister shifting_;
  LcdGlass::Segments latched_;
  Outputs last_{};
};

class CharacterPanel final : public Panel {
 public:
  explicit CharacterPanel(Geometry geometry) : geometry_(geometry) {
    if (geometry.two_chips()) second_.emplace();
  }

  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    if (first_.starts_frame(pins)) frame_begins();
    first_.watch(pins, beat);
    if (second_) second_->watch(pins, beat);
  }

  void clear() override {
    first_.clear();
    if (second_) second_->clear();
  }

  std::function<Screen()> snapshot() const override {
    std::vector glasses{first_.glass()};
    if (second_) glasses.push_back(second_->glass());
    return [geometry = geometry_.of_each_chip(), glasses = std::move(glasses), beat = beat_] {
      Screen screen;
      for (const LcdGlass& glass : glasses) read_glass(geometry, glass, beat, screen);
      return screen;
    };
  }

  // The text, and below it the dots of each CGRAM glyph in it.
  std::string draw(const Screen& screen) const override {
    const std::size_t height = screen.dots.size() / screen.text.size();
    std::map<std::uint8_t, std::pair<char32_t, Strings>> glyphs;
    for (std::size_t row = 0; row < screen.text.size(); ++row) {
      const std::u32string text = from_utf8(screen.text[row]);
      for (std::size_t column = 0; column < text.size(); ++column) {
        const auto code = cgram_code(text[column]);
        if (!code) continue;
        Strings dots;
        for (std::size_t y = 0; y < height; ++y) {
          dots.push_back(screen.dots[row * height + y].substr(column * kCellWidth, kCellWidth));
        }
        glyphs.try_emplace(*code, text[column], half_blocks(dots));
      }
    }
    std::string drawing = boxed(text_with_cursors(screen));
    for (std::size_t y = 0; !glyphs.empty() && 2 * y < height; ++y) {
      std::string line;
      for (const auto& [code, glyph] : glyphs) {
        line += " " + (y == 0 ? to_utf8(glyph.first) : " ") + " " + glyph.second[y] + " ";
      }
      drawing += trim_right(line) + "\n";
    }
    return trim_right(drawing, "\n") + "\n";
  }

  Image picture(const Screen& screen) const override {
    return draw_lcd_module(screen.dots,
                           {.cell_width = kCellWidth,
                            .cell_height = static_cast<int>(screen.dots.size()) / geometry_.rows,
                            .dot_pitch = 6,
                            .header_pins = std::min(16, geometry_.columns * 2),
                            .backlit = screen.backlight.value_or(true)});
  }

  std::string what_it_draws(std::size_t output, int bit, const Outputs& pins) const override {
    const std::size_t offset = output >= kCom + kSecondChip ? kSecondChip : 0;
    const std::size_t pin = output - offset;
    if (pin == kD) return "the cells past the first 8 of each line";
    const int common = pin == kCom ? bit : std::countr_zero(pins[kCom + offset]);
    if ((pin != kCom && pin != kSeg) || common >= kCommons) return {};

    const Geometry geometry = geometry_.of_each_chip();
    const int line = geometry.two_lines() ? common / kCellHeight : 0;
    const int dot_row = common - line * kCellHeight;
    for (int cell = 0; cell < geometry.rows * geometry.columns; ++cell) {
      const int row = cell / geometry.columns;
      const int column = cell % geometry.columns;
      const Geometry::Source source = geometry.source(row, column);
      if (source.line != line || (pin == kSeg && source.position != bit / kCellWidth)) continue;
      const int row_number = row + 1 + (offset > 0 ? geometry.rows : 0);
      if (pin == kCom) return fmt::format("dot row {} of row {}", dot_row + 1, row_number);
      return fmt::format("row {}, column {}: dot {} of its dot row {}", row_number, column + 1,
                         bit % kCellWidth + 1, dot_row + 1);
    }
    return "nothing on this panel";
  }

 private:
  Geometry geometry_;
  ChipGlass<0> first_;
  std::optional<ChipGlass<kSecondChip>> second_;
  std::uint64_t beat_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& settings) {
  return std::make_unique<CharacterPanel>(settings.geometry);
}

}  // namespace dispsim::hd44780

// A character module's glass and its extension drivers.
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

Screen read_glass(const Geometry& geometry, const LcdGlass& glass, std::uint64_t beat) {
  const bool tall = !geometry.two_lines() && glass.scanned(kTallCellHeight - 1, beat) &&
                    !glass.scanned(kTallCellHeight, beat);
  Screen screen;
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
  return screen;
}

class CharacterPanel final : public Panel {
 public:
  explicit CharacterPanel(Geometry geometry)
      : geometry_(geometry), glass_(kCommons, 2 * kLongestFrameTicks) {}

  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    if (differ_in<kCom, kSeg, kM, kCl1>(pins, last_)) drive(pins);
    const bool shifts = pins[kCl2] < std::exchange(last_[kCl2], pins[kCl2]);
    const std::uint64_t dot = std::exchange(last_[kD], pins[kD]);
    if (shifts) shifting_.shift(dot);
  }

  void clear() override {
    glass_.forget();
    last_ = {};
  }

  std::function<Screen()> snapshot() const override {
    return [geometry = geometry_, glass = glass_, beat = beat_] {
      return read_glass(geometry, glass, beat);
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
    std::string drawing = boxed(screen.text);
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
                            .header_pins = 16});
  }

 private:
  void drive(const Outputs& pins) {
    if ((pins[kCom] & ~last_[kCom] & 1) != 0) frame_begins();
    if (pins[kCl1] < last_[kCl1]) latched_ = shifting_.bits() << kOwnSegments;
    glass_.drive(beat_, static_cast<std::uint32_t>(pins[kCom]),
                 latched_ | LcdGlass::Segments(pins[kSeg]), pins[kM] != 0);
    for (const Output pin : {kCom, kSeg, kM, kCl1}) last_[pin] = pins[pin];
  }

  Geometry geometry_;
  LcdGlass glass_;
  ShiftRegister shifting_;
  LcdGlass::Segments latched_;
  Outputs last_{};
  std::uint64_t beat_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& settings, Findings& /*findings*/) {
  return std::make_unique<CharacterPanel>(settings.geometry);
}

}  // namespace dispsim::hd44780

#include "sim/parts/seven_segment.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace dispsim {
namespace {

constexpr std::u32string_view kCharacters = U" 0123456789AbCdEFcGHhJLnoPrtUuy-_=°";
constexpr std::array<std::uint8_t, kCharacters.size()> kShapes{
    0x00, 0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77,
    0x7C, 0x39, 0x5E, 0x79, 0x71, 0x58, 0x3D, 0x76, 0x74, 0x1E, 0x38, 0x54,
    0x5C, 0x73, 0x50, 0x78, 0x3E, 0x1C, 0x6E, 0x40, 0x08, 0x48, 0x63};

// A bar's middle and direction, in a digit whose bars' ends are at x = 0 and 1, and y = 0, 1 and 2.
struct Bar {
  double x;
  double y;
  bool upright;
};
constexpr std::array<Bar, 7> kBars{{{0.5, 0, false},
                                    {1, 0.5, true},
                                    {1, 1.5, true},
                                    {0.5, 2, false},
                                    {0, 1.5, true},
                                    {0, 0.5, true},
                                    {0.5, 1, false}}};

// How far inside a segment a point lies; negative outside it.
double depth_in(std::size_t segment, double x, double y) {
  constexpr double kHalfWidth = 0.11;
  constexpr double kHalfLength = 0.465;
  if (segment == kBars.size()) return 0.13 - std::hypot(x - 1.34, y - 2.0);
  const Bar& bar = kBars[segment];
  const double along = std::abs(bar.upright ? y - bar.y : x - bar.x);
  const double across = std::abs(bar.upright ? x - bar.x : y - bar.y);
  return std::min(kHalfWidth - across, (kHalfLength - along - across) / std::sqrt(2.0));
}

void paint_digit(Image& image, Rect cell, std::uint8_t digit, Rgb lit, Rgb dark) {
  constexpr double kSlant = 0.1;
  const double scale = cell.height / 2.3;
  for (int py = 0; py < cell.height; ++py) {
    for (int px = 0; px < cell.width; ++px) {
      const double y = (py + 0.5) / scale - 0.15;
      const double x = (px + 0.5) / scale - 0.2 - kSlant * (2 - y);
      for (std::size_t segment = 0; segment <= kBars.size(); ++segment) {
        const double cover = depth_in(segment, x, y) * scale + 0.5;
        if (cover > 0)
          image.blend(cell.x + px, cell.y + py, (digit >> segment & 1) != 0 ? lit : dark, cover);
      }
    }
  }
}

}  // namespace

Screen screen_of(const Digits& digits) {
  std::string text;
  for (const std::uint8_t digit : digits) {
    const auto* shape = std::ranges::find(kShapes, digit & ~kDecimalPoint);
    text += to_utf8(shape == kShapes.end()
                        ? U'\uFFFD'
                        : kCharacters[static_cast<std::size_t>(shape - kShapes.begin())]);
    if ((digit & kDecimalPoint) != 0) text += '.';
  }
  return {.text = {text}, .segments = digits};
}

std::optional<std::uint8_t> segments_of(char32_t character) {
  const std::size_t index = kCharacters.find(character);
  if (index == std::u32string_view::npos) return std::nullopt;
  return kShapes[index];
}

std::string name_segment(int segment, int digit) {
  const bool is_point = 1 << segment == kDecimalPoint;
  return (is_point ? "the point" : "segment " + std::string(1, static_cast<char>('A' + segment))) +
         " of digit " + std::to_string(digit + 1);
}

std::string draw_digits(const Digits& digits) {
  Strings rows(3);
  for (const std::uint8_t digit : digits) {
    const auto mark = [digit](char segment, char shape) {
      return (digit >> (segment - 'A') & 1) != 0 ? shape : ' ';
    };
    rows[0] += {' ', mark('A', '_'), ' ', ' '};
    rows[1] += {mark('F', '|'), mark('G', '_'), mark('B', '|'), ' '};
    rows[2] += {mark('E', '|'), mark('D', '_'), mark('C', '|'), mark('H', '.')};
  }
  return boxed(rows);
}

Image draw_digit_module(const Digits& digits, DigitLook look) {
  const int height = look == DigitLook::led ? 110 : 56;
  const int pitch = height * 4 / 5;
  const int width = pitch * static_cast<int>(digits.size());
  const Glass glass = look == DigitLook::led
                          ? Glass{{14, 10, 10}, {255, 56, 36}, {44, 26, 24}}
                          : Glass{{176, 186, 168}, {30, 36, 34}, {166, 176, 159}};
  auto [image, area] =
      draw_module(width, height, glass.background, look == DigitLook::led ? 6 : 12);
  for (std::size_t i = 0; i < digits.size(); ++i) {
    paint_digit(image, {area.x + pitch * static_cast<int>(i), area.y, pitch, height}, digits[i],
                glass.lit, glass.dark);
  }
  return image;
}

}  // namespace dispsim

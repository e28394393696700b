#include "sim/parts/drawing.h"

#include <array>
#include <utility>

namespace dispsim {
namespace {

constexpr Rgb kBoard{22, 104, 62};
constexpr Rgb kGold{212, 178, 92};
constexpr Rgb kHole{24, 30, 26};
constexpr Rgb kBezel{28, 28, 30};
constexpr Rgb kBezelEdge{62, 62, 66};
constexpr Glass kYellowGreen{{160, 198, 42}, {26, 46, 22}, {148, 186, 38}};
constexpr Glass kUnlit{{84, 98, 62}, {24, 32, 22}, {78, 92, 57}};

// In pixels.
constexpr int kGlassMargin = 18;
constexpr int kBezelWidth = 24;
constexpr int kBoardMargin = 44;
constexpr int kPinPitch = 20;

void drill(Image& image, int x, int y, int radius) {
  const Rect hole{x - radius, y - radius, 2 * radius, 2 * radius};
  image.fill(hole.grown(4), kGold, radius + 4);
  image.fill(hole, kHole, radius);
}

}  // namespace

Strings half_blocks(const Strings& dots) {
  constexpr std::array kBlocks{" ", "▀", "▄", "█"};
  Strings lines;
  for (std::size_t y = 0; y < dots.size(); y += 2) {
    std::string& line = lines.emplace_back();
    for (std::size_t x = 0; x < dots[y].size(); ++x) {
      const bool below = y + 1 < dots.size() && dots[y + 1][x] == '#';
      line += kBlocks[(dots[y][x] == '#' ? 1U : 0U) + (below ? 2U : 0U)];
    }
  }
  return lines;
}

ModulePicture draw_module(int width, int height, Rgb background, int header_pins) {
  constexpr int kInset = kBoardMargin + kBezelWidth + kGlassMargin;
  const Rect area{kInset, kInset, width, height};
  Image image(area.width + 2 * kInset, area.height + 2 * kInset, kBoard);
  for (const int x : {22, image.width() - 22}) {
    for (const int y : {22, image.height() - 22}) drill(image, x, y, 9);
  }
  for (int pin = 0; pin < header_pins; ++pin) drill(image, 62 + pin * kPinPitch, 18, 4);
  image.fill(area.grown(kGlassMargin + kBezelWidth), kBezelEdge, 6);
  image.fill(area.grown(kGlassMargin + kBezelWidth - 2), kBezel, 5);
  image.fill(area.grown(kGlassMargin), background, 8);
  return {std::move(image), area};
}

Image draw_lcd_module(const Strings& dots, const LcdLook& look) {
  const auto offset = [&](std::size_t index, int cell) {
    const int dot = static_cast<int>(index);
    return (dot + (cell > 0 ? dot / cell : 0)) * look.dot_pitch;
  };
  const Glass& glass = look.backlit ? kYellowGreen : kUnlit;
  auto [image, area] =
      draw_module(offset(dots.front().size() - 1, look.cell_width) + look.dot_pitch,
                  offset(dots.size() - 1, look.cell_height) + look.dot_pitch, glass.background,
                  look.header_pins);
  for (std::size_t y = 0; y < dots.size(); ++y) {
    for (std::size_t x = 0; x < dots[y].size(); ++x) {
      image.fill({area.x + offset(x, look.cell_width), area.y + offset(y, look.cell_height),
                  look.dot_pitch - 1, look.dot_pitch - 1},
                 dots[y][x] == '#' ? glass.lit : glass.dark);
    }
  }
  return image;
}

}  // namespace dispsim

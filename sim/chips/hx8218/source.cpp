#include "sim/chips/hx8218/source.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "sim/base/picture.h"

namespace dispsim::hx8218 {
namespace {

constexpr std::uint32_t kBarLevel = 191;

enum class Pattern { bars, ramp, border };

Rgb pattern_pixel(Pattern pattern, int x, int y) {
  // A 1 in each channel that is on.
  constexpr std::array<std::uint32_t, 8> kBars{0x010101, 0x010100, 0x000101, 0x000100,
                                               0x010001, 0x010000, 0x000001, 0};
  constexpr std::array<std::uint32_t, 4> kBands{0x010101, 0x010000, 0x000100, 0x000001};
  const auto column = static_cast<std::uint32_t>(x);
  if (pattern == Pattern::bars)
    return Rgb::from_number(std::uint64_t{kBars[column * kBars.size() / kWidth]} * kBarLevel);
  if (pattern == Pattern::ramp) {
    return Rgb::from_number(
        std::uint64_t{kBands[static_cast<std::size_t>(y) * kBands.size() / kHeight]} *
        (255 * column / (kWidth - 1)));
  }
  return Rgb::from_number(x == 0 || y == 0 || x == kWidth - 1 || y == kHeight - 1 ? 0xFFFFFF : 0);
}

}  // namespace

Source::Source(const Value* name) : image_(kWidth, kHeight) {
  if (name != nullptr && name->text().find('.') != std::string::npos) {
    image_ = load_image(*name);
    if (image_.width() == kWidth && image_.height() == kHeight) return;
    name->fail(fmt::format("this picture is {}x{}, and the panel 320x240", image_.width(),
                           image_.height()));
  }
  const Choices<Pattern> patterns{
      {"bars", Pattern::bars}, {"ramp", Pattern::ramp}, {"border", Pattern::border}};
  const Pattern pattern = name == nullptr ? Pattern::bars : name->choice("pattern", patterns);
  // The standard bars are at exactly 75%, which no byte is.
  if (pattern == Pattern::bars) full_scale_ = kBarLevel / 0.75;
  for (int y = 0; y < kHeight; ++y) {
    // Two rows that are alike at one inner pixel are alike throughout.
    constexpr int kProbe = kWidth / 2;
    if (y > 0 && pattern_pixel(pattern, kProbe, y) == image_.at(kProbe, y - 1)) {
      std::copy_n(&image_.at(0, y - 1), kWidth, &image_.at(0, y));
    } else {
      for (int x = 0; x < kWidth; ++x) image_.at(x, y) = pattern_pixel(pattern, x, y);
    }
  }
}

Source::Ycbcr Source::ycbcr_of(Rgb colour) const {
  const double luma = (0.299 * colour.r + 0.587 * colour.g + 0.114 * colour.b) / full_scale_;
  const auto byte = [](double value) { return static_cast<std::uint8_t>(std::lround(value)); };
  return {byte(16 + 219 * luma), byte(128 + 224 * (colour.b / full_scale_ - luma) / 1.772),
          byte(128 + 224 * (colour.r / full_scale_ - luma) / 1.402)};
}

Source::CcirLine Source::ccir_line(int y) const {
  std::array<Ycbcr, kWidth> row{};
  for (std::size_t x = 0; x < row.size(); ++x) {
    const auto at = [&](std::size_t column) { return image_.at(static_cast<int>(column), y); };
    row[x] = x > 0 && at(x) == at(x - 1) ? row[x - 1] : ycbcr_of(at(x));
  }
  const auto pixel = [&](std::size_t source) { return row[(4 * source + 3) / 9]; };

  CcirLine line{};
  for (std::size_t source = 0; source < line.size() / 2; source += 2) {
    // The scaler takes source pixels 0, 2, 4 and 6 of every 9; the pair's chroma is that one's.
    const std::size_t odd = (source + 1) % 9;
    const Ycbcr shown = pixel(odd % 2 == 0 && odd < 8 ? source + 1 : source);
    line[2 * source] = shown.cb;
    line[2 * source + 1] = pixel(source).y;
    line[2 * source + 2] = shown.cr;
    line[2 * source + 3] = pixel(source + 1).y;
  }
  return line;
}

}  // namespace dispsim::hx8218

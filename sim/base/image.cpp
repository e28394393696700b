#include "sim/base/image.h"

#include <algorithm>
#include <cmath>

namespace dispsim {

Image::Image(int width, int height, Rgb colour)
    : width_(width), height_(height), pixels_(index(0, height), colour) {}

void Image::blend(int x, int y, Rgb colour, double cover) {
  if (x < 0 || y < 0 || x >= width_ || y >= height_) return;
  const auto mix = [part = std::clamp(cover, 0.0, 1.0)](std::uint8_t under, std::uint8_t over) {
    return static_cast<std::uint8_t>(std::lround(under + (over - under) * part));
  };
  Rgb& pixel = at(x, y);
  pixel = {mix(pixel.r, colour.r), mix(pixel.g, colour.g), mix(pixel.b, colour.b)};
}

void Image::fill(Rect rect, Rgb colour, int corner_radius) {
  // How far a pixel's centre lies outside the rectangle that the corners' centres span.
  const auto beyond = [corner_radius](int offset, int size) {
    return std::max({corner_radius - (offset + 0.5), offset + 0.5 - (size - corner_radius), 0.0});
  };
  for (int y = 0; y < rect.height; ++y) {
    for (int x = 0; x < rect.width; ++x) {
      const double distance = std::hypot(beyond(x, rect.width), beyond(y, rect.height));
      blend(rect.x + x, rect.y + y, colour, distance == 0 ? 1 : corner_radius - distance + 0.5);
    }
  }
}

}  // namespace dispsim

// An RGB picture, and the few shapes that a panel needs to draw its module.
#pragma once

#include <cstdint>
#include <vector>

namespace dispsim {

struct Rgb {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;

  // As 0xRRGGBB.
  static Rgb from_number(std::uint64_t number) {
    return {static_cast<std::uint8_t>(number >> 16), static_cast<std::uint8_t>(number >> 8),
            static_cast<std::uint8_t>(number)};
  }
  std::uint32_t number() const { return static_cast<std::uint32_t>(r << 16 | g << 8 | b); }

  int luma() const { return (299 * r + 587 * g + 114 * b) / 1000; }
  bool operator==(const Rgb&) const = default;
};

struct Rect {
  int x;
  int y;
  int width;
  int height;

  Rect grown(int by) const { return {x - by, y - by, width + 2 * by, height + 2 * by}; }
};

class Image {
 public:
  Image() = default;
  Image(int width, int height, Rgb colour = {});

  int width() const { return width_; }
  int height() const { return height_; }
  Rgb& at(int x, int y) { return pixels_[index(x, y)]; }
  Rgb at(int x, int y) const { return pixels_[index(x, y)]; }
  const Rgb* data() const { return pixels_.data(); }
  bool operator==(const Image&) const = default;

  // Mixes `colour` into a pixel by `cover`, 0 to 1. Outside the picture it does nothing.
  void blend(int x, int y, Rgb colour, double cover);
  void fill(Rect rect, Rgb colour, int corner_radius = 0);

 private:
  std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) +
           static_cast<std::size_t>(x);
  }

  int width_ = 0;
  int height_ = 0;
  std::vector<Rgb> pixels_;
};

}  // namespace dispsim

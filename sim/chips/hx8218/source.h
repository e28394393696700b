// The pictures that the video step sends, as the bytes of each format.
#pragma once

#include <array>
#include <cstdint>

#include "sim/chips/hx8218/board.h"

namespace dispsim::hx8218 {

class Source {
 public:
  static constexpr int kCcirBytes = 1440;
  using CcirLine = std::array<std::uint8_t, kCcirBytes>;

  // `name` is a pattern or a PNG file; null for the default pattern.
  explicit Source(const Value* name);

  std::uint32_t rgb(int x, int y) const { return image_.at(x, y).number(); }

  // Cb Y Cr Y, stretched to 720 pixels so that the scaler gives each of the 320 back.
  CcirLine ccir_line(int y) const;

 private:
  struct Ycbcr {
    std::uint8_t y, cb, cr;
  };

  Ycbcr ycbcr_of(Rgb colour) const;

  Image image_;
  double full_scale_ = 255;
};

}  // namespace dispsim::hx8218

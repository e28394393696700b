// Colours as the source stage takes them, 0xRRGGBB.
#pragma once

#include <cstdint>

namespace dispsim::golden::hx8218 {

constexpr std::uint32_t from_rgb(std::uint8_t r, std::uint8_t g, std::uint8_t b) {
  return std::uint32_t{r} << 16 | std::uint32_t{g} << 8 | b;
}

// Within 1 of the exact ITU-R BT.601 matrix.
std::uint32_t from_ycbcr(std::uint8_t luma, std::uint8_t cb, std::uint8_t cr);

}  // namespace dispsim::golden::hx8218

#include "golden/hx8218/colour.h"

#include <algorithm>

namespace dispsim::golden::hx8218 {
namespace {

constexpr int black_luma = 16;
constexpr int grey_chroma = 128;

// The matrix, in 256ths.
constexpr int fraction_bits = 8;
constexpr int y_to_all = 298;
constexpr int v_to_red = 409;
constexpr int u_to_green = -100;
constexpr int v_to_green = -208;
constexpr int u_to_blue = 516;

std::uint8_t round_and_clamp(int sum) {
  constexpr int half = 1 << (fraction_bits - 1);
  return static_cast<std::uint8_t>(std::clamp((sum + half) >> fraction_bits, 0, UINT8_MAX));
}

}  // namespace

std::uint32_t from_ycbcr(std::uint8_t luma, std::uint8_t cb, std::uint8_t cr) {
  const int y = luma - black_luma;
  const int u = cb - grey_chroma;
  const int v = cr - grey_chroma;
  return from_rgb(round_and_clamp(y_to_all * y + v_to_red * v),
                  round_and_clamp(y_to_all * y + u_to_green * u + v_to_green * v),
                  round_and_clamp(y_to_all * y + u_to_blue * u));
}

}  // namespace dispsim::golden::hx8218

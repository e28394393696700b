#include "golden/hx8218/timing_code.h"

#include <bit>

namespace dispsim::golden::hx8218 {
namespace {

constexpr std::uint32_t preamble = 0xFF0000;
constexpr std::uint32_t three_bytes = 0xFFFFFF;
constexpr unsigned protected_bits = 0x7F;

constexpr unsigned protect(unsigned f, unsigned v, unsigned h) {
  return f << 6 | v << 5 | h << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h);
}

}  // namespace

// Any two codes differ in four bits, so at most one is within a bit of what arrived.
TimingCode decode_xy(std::uint8_t xy) {
  for (unsigned fvh = 0; fvh < 8; ++fvh) {
    const unsigned f = fvh >> 2;
    const unsigned v = fvh >> 1 & 1;
    const unsigned h = fvh & 1;
    const int wrong_bits = std::popcount((xy & protected_bits) ^ protect(f, v, h));
    if (wrong_bits <= 1) {
      return {
          .quality = wrong_bits == 0 ? Code::good : Code::corrected, .f = f != 0, .eav = h != 0};
    }
  }
  return {.quality = Code::uncorrectable};
}

TimingCode CodeFinder::take(std::uint8_t byte) {
  const bool is_xy = last_three_ == preamble;
  last_three_ = (last_three_ << 8 | byte) & three_bytes;
  return is_xy ? decode_xy(byte) : TimingCode{};
}

}  // namespace dispsim::golden::hx8218

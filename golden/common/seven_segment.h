// Shapes that the seven-segment drivers share.
#pragma once

#include <array>
#include <cstdint>

namespace dispsim::golden {

// The lit segments of 0-9 and AbCdEF. Bit 0 is A.
inline constexpr std::array<std::uint8_t, 16> kHexGlyphs = {
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};

}  // namespace dispsim::golden

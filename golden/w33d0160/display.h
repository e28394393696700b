// What the panel is to show, and which pins carry it.
#pragma once

#include <cstdint>

#include "controller.h"

namespace dispsim::golden::w33d0160 {

inline constexpr unsigned kCommons = 4;
inline constexpr std::uint64_t kAllSegmentsOn = (std::uint64_t{1} << 40) - 1;

// SEG1-40 for one common, where 0 is COM1.
std::uint64_t segments_for(const Controller& controller, unsigned common);

}  // namespace dispsim::golden::w33d0160

// The axes of the backpack's coverage plan.
#pragma once

#include "sim/fuzz/hd44780/backpack/hosts.h"
#include "sim/fuzz/plan.h"

namespace dispsim::hd44780::backpack::axis {

inline constexpr Axis kAddress{"address", {"27H", "3FH", "20H", "3AH"}, Axis::kIsSetting};
inline constexpr Axis kOrder{"backpack_pins", {kUsualOrder, kOtherOrder}, Axis::kIsSetting};

inline constexpr Axis kDirection{"direction", {"write", "read"}};
inline constexpr Axis kWrongBit{"wrong bit", {"0", "1", "2", "3", "4", "5", "6", "none"}};

inline constexpr Axis kPort{"port", {"P0", "P1", "P2", "P3", "P4", "P5", "P6", "P7"}};
inline constexpr Axis kEdge{"edge", {"falls", "rises"}};
inline constexpr Axis kByte{"byte", {"first", "later"}};
inline constexpr Axis kLevel{"read as", {"high", "low by the latch", "low by the display"}};
// By 2 * RS + RW.
inline constexpr Axis kStrobe{"strobe", {"instruction", "status", "write", "read"}};

inline constexpr Axis kCondition{"condition", {"START", "STOP"}};
// In the order of the golden model's Phase, less `idle`.
inline constexpr Axis kWithin{"within", {"the address", "a write", "a read"}};
inline constexpr Axis kBits{"bits so far", {"0", "1-7", "8"}};
inline constexpr Ranges<3> kBitCounts{{0, 1, 8}, 8};
inline constexpr Axis kLasted{"lasted", {"a clock too little", "just long enough"}};
inline constexpr Axis kCutBy{"cut by", {"SCL", "SDA"}};

inline constexpr Axis kScl{"SCL", kEdge.values};
inline constexpr Axis kSda{"SDA", kEdge.values};

}  // namespace dispsim::hd44780::backpack::axis

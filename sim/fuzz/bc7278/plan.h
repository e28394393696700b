// The axes of the BC7278's coverage plan.
#pragma once

#include <array>

#include "sim/fuzz/plan.h"

namespace dispsim::bc7278::axis {

inline constexpr Axis kRegister{"register",
                                {"display", "segment blink", "hex decoder", "segment control",
                                 "character blink", "blink frequency", "global write", "unused"}};
// Where each of those is, or starts.
inline constexpr std::array<unsigned, 7> kAddresses{0x00, 0x10, 0x1B, 0x1C, 0x18, 0x1A, 0x1D};
// Those that name a digit.
inline constexpr Axis kWrite{"write",
                             {"display", "segment blink", "hex decoder", "segment control"}};
inline constexpr Axis kTarget{"to digit", {"0", "1", "2", "3", "4-7"}};

inline constexpr Axis kGlyph{
    "glyph", {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "A", "B", "C", "D", "E", "F"}};
inline constexpr Axis kPoint{"point", {"lit", "dark"}};
inline constexpr Axis kSegment{"segment", {"A", "B", "C", "D", "E", "F", "G", "DP"}};
inline constexpr Axis kSwitched{"switched", {"on", "off"}};

inline constexpr Axis kBlink{"blink phase", {"lit", "dark"}};
inline constexpr Axis kDigit{"digit", {"0", "1", "2", "3"}};
inline constexpr Axis kBlinking{"blinking", {"nothing", "segments", "character", "both"}};
inline constexpr Axis kPeriod{"new period", {"0", "1", "2-15", "16-31"}};
inline constexpr Ranges<4> kPeriods{{0, 1, 2, 16}, 31};
inline constexpr Axis kCount{"scans so far", {"fewer", "as many or more"}};

inline constexpr Axis kSwitch{"key",
                              {"S0", "S1", "S2", "S3", "S4", "S5", "S6", "S7", "S8", "S9", "S10",
                               "S11", "S12", "S13", "S14", "S15"}};
inline constexpr Axis kReadAs{"read as", {"pressed", "released"}};
inline constexpr Axis kCompany{"changed", {"alone", "with others"}};

inline constexpr Axis kScanMoment{"moment", {"digit comes on", "blink flips"}};
inline constexpr Axis kChange{"change", {"CLK falls", "CLK rises", "a switch moves"}};
inline constexpr Axis kPortMoment{"moment", {"row is read", "key is accepted", "interface resets"}};

}  // namespace dispsim::bc7278::axis

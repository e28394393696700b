// The axes of the SED1520's coverage plan. A mode is the one in force before the access.
#pragma once

#include "sim/fuzz/plan.h"

namespace dispsim::sed1520::axis {

inline constexpr Axis kVariant{"variant", {"izd1520", "sbn1661"}, Axis::kIsSetting};
inline constexpr Axis kClock{"clock", {"oa", "aa"}, Axis::kIsSetting};

// In the order of the golden model's Role and Command.
inline constexpr Axis kRole{"chip", {"master", "slave", "SED1521"}};
inline constexpr Axis kCommand{
    "command",
    {"Display On/Off", "Display Start Line", "Page Address Set", "Column Address Set", "ADC Select",
     "Static Drive On/Off", "Duty Select", "Read-Modify-Write", "End", "Reset", "undefined",
     "Write Data", "Read Data"}};

inline constexpr Axis kInterface{"bus", {"80", "68"}};
// By 2 * static drive + display on.
inline constexpr Axis kDisplay{"display", {"off", "on", "power save", "static"}};
inline constexpr Axis kRmw{"read-modify-write", {"off", "on"}};
inline constexpr Axis kAdc{"ADC", {"forward", "reverse"}};
inline constexpr Axis kDuty{"duty", {"1/16", "1/32"}};

inline constexpr Axis kData{"data", {"write", "read"}};
inline constexpr Axis kColumn{"column", {"0", "1-78", "79", "80-127"}};
inline constexpr Ranges<4> kColumnRanges{{0, 1, 79, 80}, 127};

inline constexpr Axis kShown{"shown", kDisplay.values};
inline constexpr Axis kStartLine{"start line", {"0", "1-16", "17-31"}};
inline constexpr Ranges<3> kStartLines{{0, 1, 17}, 31};

inline constexpr Axis kRes{"RES", {"falls", "rises"}};
// By 2 * A0 + RW.
inline constexpr Axis kTogether{"to several chips", {"command", "status", "write", "read"}};

inline constexpr Axis kChange{
    "change",
    {"write", "read", "status", "Display Start Line", "Duty Select", "into power save", "RES"}};
inline constexpr Axis kMoment{
    "moment", {"CL falls before a line", "line starts", "frame starts", "RESET ends"}};

}  // namespace dispsim::sed1520::axis

// The axes of the W33D0160's coverage plan.
#pragma once

#include "sim/fuzz/plan.h"

namespace dispsim::w33d0160::axis {

inline constexpr Axis kOverrun{"overrun", {"shift", "wrap"}, Axis::kIsSetting};
inline constexpr Axis kFrame{"frame", {"32Hz", "16Hz", "64Hz"}, Axis::kIsSetting};
inline constexpr Axis kMsActive{"ms_active", {"high", "low"}, Axis::kIsSetting};
inline constexpr Axis kLeadingZero{"leading_zero", {"on", "off"}, Axis::kIsSetting};

inline constexpr Axis kChip{"chip", {"master", "slave"}};
inline constexpr Axis kMsMode{"MS", {"clock mode", "normal mode"}};
inline constexpr Axis kBit{"bit", {"first", "blank", "hide clock", "168th", "169th"}};
inline constexpr Axis kRewind{"address reset by",
                              {"MS going active", "MS going inactive", "WCLK", "RCLK"}};

inline constexpr Axis kBlank{"blank", {"0", "1"}};
inline constexpr Axis kHideClock{"hide clock", {"0", "1"}};

inline constexpr Axis kHourShown{"hour shown", {"0", "1-9", "10-11", "12", "13-21", "22-23"}};
inline constexpr Axis kHourRead{"hour read", kHourShown.values};
inline constexpr Ranges<6> kHours{{0, 1, 10, 12, 13, 22}, 23};
inline constexpr Axis kTwelve{"H12", {"0", "1"}};

// In the order of the golden model's Field, less `none`.
inline constexpr Axis kField{"field", {"month", "day", "hour", "minute", "leap count"}};
inline constexpr Axis kAdded{"SET", {"adds one", "wraps round", "repeats"}};
inline constexpr Axis kFlash{"WFG", {"0", "1"}};
inline constexpr Axis kEnding{"setting ended by", {"MODE", "time-out", "MS", "hide clock", "RST"}};
inline constexpr Axis kCarry{"carry into", kField.values};

inline constexpr Axis kChange{"change", {"WCLK rises", "read-out starts", "MS moves"}};
inline constexpr Axis kMoment{"moment", {"row starts", "second ends", "SET is accepted"}};
inline constexpr Axis kAccepted{"accepted", {"MODE", "SET", "both"}};
inline constexpr Axis kAcceptedOn{"on", {"any tick", "the second's last tick"}};

}  // namespace dispsim::w33d0160::axis

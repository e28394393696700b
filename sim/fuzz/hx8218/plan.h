// The axes of the HX8218's coverage plan. A register's value is the one in use, which lags a write
// until a field starts.
#pragma once

#include "sim/fuzz/plan.h"

namespace dispsim::hx8218::axis {

// By the levels of IF2 and IF1.
inline constexpr Axis kInput{"format", {"serial RGB", "parallel RGB", "CCIR601", "CCIR656"}};
inline constexpr Axis kStandard{"standard", {"NTSC", "PAL"}};
inline constexpr Axis kChosen{"chosen by", {"detection", "R2"}};
inline constexpr Axis kR0{"R0", {"negative", "zero", "positive"}};
inline constexpr Axis kR1{"R1", kR0.values};
inline constexpr Axis kHsPol{"HS_POL", {"0", "1"}};
inline constexpr Axis kVsPol{"VS_POL", {"0", "1"}};
inline constexpr Axis kFlip{"UD", {"0", "1"}};
inline constexpr Axis kForward{"LRC", {"0", "1"}};
inline constexpr Axis kWholeField{"whole field in", {"SYNC mode", "DE+SYNC mode"}};
inline constexpr Axis kAfter{"after", {"RESET", "a change of format"}};

inline constexpr Axis kCode{"code", {"good", "corrected", "uncorrectable"}};
inline constexpr Axis kRead{"read of", {"R0", "R1", "R2", "R3-R15"}};
inline constexpr Axis kAtFieldStart{"as the field starts",
                                    {"SPENA falls", "SPENA is low", "a write ends", "SPENA rises"}};

}  // namespace dispsim::hx8218::axis

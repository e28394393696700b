// Hints that mean the same on every chip that has them.
#pragma once

#include "sim/model/rule.h"

namespace dispsim {

inline constexpr Rule kShortGap =
    hint_rule("short-gap",
              "two strobes were less than one clock of the core apart, so they may count as one");
inline constexpr Rule kSlowCoreClock =
    hint_rule("slow-core-clock", "a legal strobe was too quick for the core at its present clock",
              Rule::explains_screen);
inline constexpr Rule kUnknownLevel =
    hint_rule("unknown-level",
              "a strobe was unknown (x), or another pin was unknown when the chip sampled it");
inline constexpr Rule kTwoDrivers = hint_rule(
    "two-drivers", "DB was unknown (x) during a read, which suggests that the host drove it too");
inline constexpr Rule kReadUnanswered =
    hint_rule("read-unanswered", "in a capture, nothing drove DB during a read");
inline constexpr Rule kReadDiffers = hint_rule(
    "read-differs", "in a capture, a read returned something other than what this chip would give");

}  // namespace dispsim

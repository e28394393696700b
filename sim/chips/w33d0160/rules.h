// What can be found in the traffic of a W33D0160's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::w33d0160::rule {

inline constexpr Rule kClockPeriod{"clock-period", Rule::violation, "WCLK or RCLK is too fast",
                                   "AC Characteristics", Rule::margin};
inline constexpr Rule kDataSetup{"data-setup", Rule::violation,
                                 "WDATA changed just before a write clock rose",
                                 "AC Characteristics", Rule::margin};
inline constexpr Rule kDataHold{"data-hold", Rule::violation,
                                "WDATA changed just after a write clock rose", "AC Characteristics",
                                Rule::margin};
inline constexpr Rule kResetWidth{"reset-width", Rule::violation, "RST low for too short a time",
                                  "AC Characteristics", Rule::margin};
inline constexpr Rule kBothClocksLow{"both-clocks-low", Rule::violation,
                                     "RCLK and a write clock low at once", "section 1.2.1"};

inline constexpr Rule kOverrun =
    hint_rule("overrun", "the host wrote more than 168 bits without pulsing RCLK to start again",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kResetFlash =
    hint_rule("reset-flash", "every segment is lit, because the chip was reset less than 2 s ago",
              Rule::in_format_1 | Rule::explains_screen);

inline RuleList all() {
  return {&kClockPeriod,   &kDataSetup, &kDataHold,   &kResetWidth,
          &kBothClocksLow, &kOverrun,   &kResetFlash, &kUnknownLevel};
}

}  // namespace dispsim::w33d0160::rule

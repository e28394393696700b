// What can be found in the traffic of a BC7278's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::bc7278::rule {

inline constexpr Rule kClockRate{"clock-rate", Rule::violation, "CLK ran faster than 64 kHz",
                                 "Timing", Rule::margin};
inline constexpr Rule kT1TooShort{"t1-too-short", Rule::violation,
                                  "too little time between the address and the data", "Timing",
                                  Rule::margin};
inline constexpr Rule kT2TooShort{"t2-too-short", Rule::violation,
                                  "too little time between commands", "Timing", Rule::margin};
inline constexpr Rule kDataHold{"data-hold", Rule::violation,
                                "a bit stayed on MOSI for under half a period", "Timing"};
inline constexpr Rule kCommandCutOff{
    "command-cut-off", Rule::violation,
    "CLK paused inside a command for so long that the chip dropped it",
    "Interface Reset Mechanism"};

inline constexpr Rule kIgnoredCommand =
    hint_rule("ignored-command",
              "a command did nothing, because its address is unused or its target is out of range",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kMosiLate = hint_rule(
    "mosi-late", "MOSI changed too late in the low half of CLK to count", Rule::explains_screen);

inline RuleList all() {
  return {&kClockRate,      &kT1TooShort, &kT2TooShort,   &kCommandCutOff,
          &kIgnoredCommand, &kMosiLate,   &kUnknownLevel, &kDataHold};
}

}  // namespace dispsim::bc7278::rule

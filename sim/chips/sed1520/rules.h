// What can be found in the traffic of a SED1520's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::sed1520::rule {

inline constexpr Rule kCycleTime{"cycle-time", Rule::violation,
                                 "too little time between the starts of two strobes",
                                 "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kPulseWidth{"pulse-width", Rule::violation, "too short a strobe",
                                  "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kAddressSetup{"address-setup", Rule::violation,
                                    "A0, CS or RW changed just before a strobe, or during it",
                                    "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kAddressHold{"address-hold", Rule::violation,
                                   "A0, CS or RW changed just after a strobe",
                                   "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kDataSetup{"data-setup", Rule::violation,
                                 "DB changed just before the end of a write",
                                 "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kDataHold{"data-hold", Rule::violation,
                                "DB changed just after the end of a write",
                                "AC Timing Characteristics", Rule::margin};
inline constexpr Rule kColumnOutOfRange{"column-out-of-range", Rule::violation,
                                        "the host read or wrote data at column 80 or above",
                                        "Display Commands"};
inline constexpr Rule kColumnSetInRmw{"column-set-in-rmw", Rule::violation,
                                      "the column was set inside read-modify-write",
                                      "Display Commands"};
inline constexpr Rule kUndefinedCommand{"undefined-command", Rule::violation,
                                        "the host sent a command that is not in the datasheet",
                                        "Display Commands"};
inline constexpr Rule kBusContention{"bus-contention", Rule::violation,
                                     "the host and a chip, or two chips, drove DB at once",
                                     "Terminal Description"};

inline constexpr Rule kWriteDuringReset =
    hint_rule("write-during-reset",
              "the host wrote while the status showed RESET, or blindly within 1 ms of RES",
              Rule::in_format_1);
inline constexpr Rule kDutyMismatch =
    hint_rule("duty-mismatch", "the chips of the panel have different duties",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kDisplayOff =
    hint_rule("display-off", "a chip's display is off", Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kDotsNotShown =
    hint_rule("dots-not-shown", "some dots are in RAM that this panel does not show");

inline RuleList all() {
  return {&kCycleTime,        &kPulseWidth,    &kAddressSetup,     &kAddressHold,
          &kDataSetup,        &kDataHold,      &kColumnOutOfRange, &kColumnSetInRmw,
          &kUndefinedCommand, &kBusContention, &kWriteDuringReset, &kDutyMismatch,
          &kDisplayOff,       &kShortGap,      &kUnknownLevel,     &kTwoDrivers,
          &kReadUnanswered,   &kReadDiffers,   &kDotsNotShown,     &kSlowCoreClock};
}

}  // namespace dispsim::sed1520::rule

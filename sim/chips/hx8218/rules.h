// What can be found in the traffic of an HX8218's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::hx8218::rule {

inline constexpr Rule kDataSetup{"data-setup", Rule::violation,
                                 "a video input changed just before DCLK rose", "sections 7 and 8",
                                 Rule::margin};
inline constexpr Rule kDataHold{"data-hold", Rule::violation,
                                "a video input changed just after DCLK rose", "sections 7 and 8",
                                Rule::margin};
inline constexpr Rule kClockRate{"clock-rate", Rule::violation, "DCLK ran faster than 30 MHz",
                                 "Himax's HX8218-A sheet, features", Rule::margin};
inline constexpr Rule kResetWidth{"reset-width", Rule::violation, "RESET low for too short a time",
                                  "sections 7 and 8", Rule::margin};
inline constexpr Rule kSpiClock{"spi-clock", Rule::violation, "SPCL is too fast", "section 8.7",
                                Rule::margin};
inline constexpr Rule kSpiData{"spi-data", Rule::violation, "SPDA changed close to a rise of SPCL",
                               "section 8.7", Rule::margin};
inline constexpr Rule kSpiEnable{"spi-enable", Rule::violation,
                                 "SPENA changed close to a rise of SPCL, or was high too briefly",
                                 "section 8.7", Rule::margin};
inline constexpr Rule kBusContention{"bus-contention", Rule::violation,
                                     "host and chip both drove SPDA", "section 8.7"};
inline constexpr Rule kSyncTooShort{"sync-too-short", Rule::violation,
                                    "a sync pulse was too short for the chip to see",
                                    "sections 7 and 8"};
inline constexpr Rule kSyncTooLong{"sync-too-long", Rule::violation,
                                   "VSYNC lasted for more than 5 lines of RGB in SYNC mode",
                                   "section 7.2", Rule::margin};
inline constexpr Rule kLineTooShort{"line-too-short", Rule::violation,
                                    "a picture line ended before its 320 pixels",
                                    "sections 7 and 8"};
inline constexpr Rule kEnableWidth{"enable-width", Rule::violation,
                                   "ENB was high for more or fewer than 320 pixels of a line",
                                   "sections 7 and 8"};
inline constexpr Rule kTimingCodeCorrected{
    "timing-code-corrected", Rule::violation,
    "a CCIR656 timing code had one wrong bit, and was corrected", "ITU-R BT.656", Rule::margin};
inline constexpr Rule kTimingCodeUncorrectable{
    "timing-code-uncorrectable", Rule::violation,
    "a CCIR656 timing code had several wrong bits, and was ignored", "ITU-R BT.656"};
inline constexpr Rule kGateTiming{"gate-timing", Rule::violation,
                                  "DCLK is too fast for the gate driver", "section 8.8",
                                  Rule::margin};

inline constexpr Rule kNoPicture = hint_rule("no-picture", "no whole field has been driven",
                                             Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kHeldInReset = hint_rule(
    "held-in-reset", "RESET is low, and no picture has been driven", Rule::explains_screen);
inline constexpr Rule kSyncMissing =
    hint_rule("sync-missing", "HSYNC or VSYNC never moves, or a CCIR656 stream starts no new field",
              Rule::explains_screen);
inline constexpr Rule kPictureOutsideWindow = hint_rule(
    "picture-outside-window", "the picture lies partly outside the clocks and lines that are shown",
    Rule::explains_screen);
inline constexpr Rule kFieldTooShort = hint_rule(
    "field-too-short", "the fields end before the picture's 240 lines", Rule::explains_screen);

inline RuleList all() {
  return {&kDataSetup,
          &kDataHold,
          &kResetWidth,
          &kSpiClock,
          &kSpiData,
          &kSpiEnable,
          &kBusContention,
          &kSyncTooShort,
          &kLineTooShort,
          &kEnableWidth,
          &kTimingCodeCorrected,
          &kTimingCodeUncorrectable,
          &kGateTiming,
          &kNoPicture,
          &kUnknownLevel,
          &kHeldInReset,
          &kSyncMissing,
          &kPictureOutsideWindow,
          &kClockRate,
          &kSyncTooLong,
          &kFieldTooShort};
}

}  // namespace dispsim::hx8218::rule

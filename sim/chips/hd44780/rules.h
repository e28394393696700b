// What can be found in the traffic of an HD44780's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::hd44780::rule {

inline constexpr Rule kWriteWhileBusy{"write-while-busy", Rule::violation,
                                      "a write strobe came while BF was set", "the instruction set",
                                      Rule::of_start_up};
inline constexpr Rule kReadWhileBusy{"read-while-busy", Rule::violation,
                                     "a data read completed while BF was set",
                                     "the instruction set", Rule::of_start_up};
inline constexpr Rule kPowerOnWait{
    "power-on-wait", Rule::violation,
    "the host wrote within 15 ms of power-on, without reading BF first",
    "initialising by instruction", Rule::margin | Rule::of_start_up};
inline constexpr Rule kInitWait{
    "init-wait", Rule::violation,
    "the host waited under 4.1 ms after the first Function Set, or under 100 us after the second",
    "initialising by instruction", Rule::margin};
inline constexpr Rule kInvalidDdramAddress{
    "invalid-ddram-address", Rule::violation,
    "the host set a DDRAM address that does not exist with this number of lines",
    "the instruction set"};
inline constexpr Rule kNibbleMismatch{"nibble-mismatch", Rule::violation,
                                      "RS or RW changed between the nibbles of a byte",
                                      "the pin descriptions"};
inline constexpr Rule kReadAfterWrite{
    "read-after-write", Rule::violation,
    "the host read data after a write, without setting an address between them",
    "the instruction set"};
inline constexpr Rule kBusContention{"bus-contention", Rule::violation,
                                     "host and chip both drove DB", "the pin descriptions"};
inline constexpr Rule kECycleTime{"e-cycle-time", Rule::violation,
                                  "too little time between rises of E", "the bus timing tables",
                                  Rule::margin};
inline constexpr Rule kEPulseWidth{"e-pulse-width", Rule::violation, "E high for too short a time",
                                   "the bus timing tables", Rule::margin};
inline constexpr Rule kAddressSetup{"address-setup", Rule::violation,
                                    "RS or RW changed just before E rose, or while it was high",
                                    "the bus timing tables", Rule::margin};
inline constexpr Rule kAddressHold{"address-hold", Rule::violation,
                                   "RS or RW changed just after E fell", "the bus timing tables",
                                   Rule::margin};
inline constexpr Rule kDataSetup{"data-setup", Rule::violation, "DB changed just before E fell",
                                 "the bus timing tables", Rule::margin};
inline constexpr Rule kDataHold{"data-hold", Rule::violation, "DB changed just after E fell",
                                "the bus timing tables", Rule::margin};

inline constexpr Rule kTextIntoCgram = hint_rule(
    "text-into-cgram",
    "text was written into CGRAM, because no DDRAM address was set after defining a glyph",
    Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kStaleRead =
    hint_rule("stale-read",
              "a data read returned an old byte, because the instruction before it does not load "
              "the data register",
              Rule::in_format_1);
inline constexpr Rule kDisplayOff =
    hint_rule("display-off", "the screen is blank because the display is off",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kTextOutsideWindow =
    hint_rule("text-outside-window", "the screen is blank, but DDRAM holds text",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kAlreadyInitialised =
    hint_rule("already-initialised", "a capture starts after the display was initialised",
              Rule::in_format_1 | Rule::explains_screen);
inline constexpr Rule kSlowPart = hint_rule(
    "slow-part",
    "a wait is long enough at this oscillator's rate, but too short for the slowest part");
inline constexpr Rule kEarlyWrite =
    hint_rule("early-write", "a capture's first write is too early, if its time 0 is power-on");
inline constexpr Rule kHalfByte =
    hint_rule("half-byte", "the traffic ends after a byte's first nibble", Rule::explains_screen);
inline constexpr Rule kLeftInCgram = hint_rule("left-in-cgram",
                                               "character codes were written into CGRAM, because "
                                               "no DDRAM address was set after defining a glyph",
                                               Rule::explains_screen);
inline constexpr Rule kOneLineMode =
    hint_rule("one-line-mode", "the chip is in one-line mode, but the panel needs two lines",
              Rule::explains_screen);
inline constexpr Rule kTextNotShown =
    hint_rule("text-not-shown", "some text is at addresses that this panel does not show");
inline constexpr Rule kMaybeReadWhileBusy =
    hint_rule("read-while-busy",
              "in a capture, a data read was dropped, but the samples are too coarse to be sure "
              "that it was early");

inline constexpr Rule kMiswired =
    hint_rule("miswired", "the traffic would give text if some wires were swapped or reversed",
              Rule::explains_screen | Rule::explains_display);
inline constexpr Rule kBusWidth =
    hint_rule("bus-width", "the chip's bus has another width than the host's",
              Rule::explains_screen | Rule::explains_rest);
inline constexpr Rule kNibbleSlip =
    hint_rule("nibble-slip", "the traffic would give text with one nibble fewer, or one more",
              Rule::explains_screen | Rule::explains_rest);
inline constexpr Rule kWarmStart = hint_rule(
    "warm-start", "the host began again as if from power-on, with the chip on its 4-bit bus",
    Rule::explains_screen | Rule::explains_rest);
inline constexpr Rule kWriteWithRwHigh =
    hint_rule("write-with-rw-high", "the traffic would give text if a read were a write",
              Rule::explains_screen | Rule::explains_rest);
inline constexpr Rule kStuckLine = hint_rule("stuck-line", "a data line stops changing",
                                             Rule::explains_screen | Rule::explains_rest);
inline constexpr Rule kUndefinedGlyph = hint_rule(
    "undefined-glyph", "the text has the code of a glyph that was never defined, such as CR or LF",
    Rule::explains_screen);
inline constexpr Rule kWrongEncoding =
    hint_rule("wrong-encoding", "the text is in UTF-8 or Latin-1, which the ROM does not follow",
              Rule::explains_screen);
inline constexpr Rule kRowOffsets = hint_rule(
    "row-offsets", "rows 3 and 4 begin at the addresses of another panel", Rule::explains_screen);

inline RuleList all() {
  return {&kWriteWhileBusy,
          &kReadWhileBusy,
          &kPowerOnWait,
          &kInitWait,
          &kInvalidDdramAddress,
          &kNibbleMismatch,
          &kReadAfterWrite,
          &kBusContention,
          &kECycleTime,
          &kEPulseWidth,
          &kAddressSetup,
          &kAddressHold,
          &kDataSetup,
          &kDataHold,
          &kTextIntoCgram,
          &kStaleRead,
          &kDisplayOff,
          &kTextOutsideWindow,
          &kAlreadyInitialised,
          &kShortGap,
          &kSlowCoreClock,
          &kUnknownLevel,
          &kTwoDrivers,
          &kReadUnanswered,
          &kReadDiffers,
          &kSlowPart,
          &kEarlyWrite,
          &kHalfByte,
          &kLeftInCgram,
          &kOneLineMode,
          &kTextNotShown,
          &kMaybeReadWhileBusy,
          &kMiswired,
          &kBusWidth,
          &kNibbleSlip,
          &kWarmStart,
          &kWriteWithRwHigh,
          &kStuckLine,
          &kUndefinedGlyph,
          &kWrongEncoding,
          &kRowOffsets};
}

}  // namespace dispsim::hd44780::rule

#include "sim/fuzz/hd44780/plan.h"

#include "sim/fuzz/hd44780/hosts.h"

namespace dispsim::hd44780 {
namespace axis {

static CoveragePlan plan() {
  const Among change_of_n = kPlacer.among({"a change of N"});
  return {
      .crosses = {{"instructions", {&kInstruction, &kWidth, &kDuty, &kVariant}},
                  {"entry modes", {&kInstruction, &kRam, &kIncrement, &kEntryShift}},
                  {"AC at the ends", {&kStep, &kDirection, &kEnd, &kLines}},
                  {"shifts at the ends", {&kShifter, &kDirection, &kShift, &kLines}},
                  {"addresses",
                   {&kPlacer, &kAddress, &kLines},
                   {{{change_of_n, kLines.among({"1"}), kAddress.among({"50-67H", "68-7FH"})},
                     "With one line, AC never holds a DDRAM address above 4FH"},
                    {{change_of_n, kLines.among({"2"}), kAddress.among({"28-3FH", "68-7FH"})},
                     "With two lines, AC never holds a DDRAM address past the end of a line"}}},
                  {"characters", {&kCode, &kDuty, &kRom}},
                  {"cursor", {&kCursor, &kBlink, &kDuty, &kRam, &kShifted}},
                  {"mixed nibbles", {&kFirstNibble, &kSecondNibble}},
                  {"strobes while busy",
                   {&kStrobe, &kPart, &kBusy},
                   {{{kBusy.among({"power-on"}), kPart.among({"first nibble", "second nibble"})},
                     "The bus has 8 bits until an instruction is accepted"}}},
                  {"strobes on a tick", {&kStrobe, &kMoment, &kPhase, &kVariant}},
                  {"strobes on a blink", {&kBlinkFlip, &kPhase}},
                  {"two chips", {&kBothChips, &kWidth}}},
      .needs = {{kBothChips.among({"instruction", "status", "write", "read"}), "panel", {"40x4"}}},
      .only_at_power_on = {kBusy.among({"power-on"})}};
}

}  // namespace axis

CoveragePlan make_plan(const Config& config) {
  return config.is_default("backpack") ? axis::plan() : backpack::make_plan();
}

}  // namespace dispsim::hd44780

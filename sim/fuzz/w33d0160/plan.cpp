#include "sim/fuzz/w33d0160/plan.h"

#include "sim/fuzz/w33d0160/hosts.h"

namespace dispsim::w33d0160 {
namespace axis {

static CoveragePlan plan() {
  return {.crosses = {{"writes", {&kBit, &kChip, &kMsMode, &kOverrun}},
                      {"address resets", {&kRewind, &kMsActive}},
                      {"screens", {&kMsMode, &kBlank, &kHideClock, &kChip, &kMsActive}},
                      {"frames", {&kMsMode, &kBlank, &kChip, &kFrame}},
                      {"clock faces", {&kHourShown, &kTwelve, &kLeadingZero}},
                      {"read-outs", {&kHourRead, &kTwelve, &kMsMode}},
                      {"setting", {&kField, &kAdded}},
                      {"flashing", {&kField, &kFlash, &kTwelve}},
                      {"ends of setting", {&kEnding}},
                      {"carries", {&kCarry}},
                      {"pins on a tick", {&kChange, &kMoment, &kPhase}},
                      {"keys on a tick", {&kAccepted, &kAcceptedOn}}},
          .needs = {{kChip.among({"slave"}), "panel", {"40"}}}};
}

}  // namespace axis

CoveragePlan make_plan(const Config& /*config*/) { return axis::plan(); }

}  // namespace dispsim::w33d0160

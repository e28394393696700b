#include "sim/fuzz/bc7278/plan.h"

#include "sim/fuzz/bc7278/hosts.h"

namespace dispsim::bc7278 {
namespace axis {

static CoveragePlan plan() {
  return {{{"commands", {&kRegister, &kBlink}},
           {"targets", {&kWrite, &kTarget, &kBlink}},
           {"glyphs", {&kGlyph, &kPoint}},
           {"segments", {&kSegment, &kSwitched, &kTarget}},
           {"digits shown", {&kDigit, &kBlinking, &kBlink}},
           {"blink periods",
            {&kPeriod, &kCount, &kBlink},
            {{{kPeriod.among({"0"}), kCount.among({"fewer"})}, "No count is below 0"}}},
           {"keys", {&kSwitch, &kReadAs, &kCompany}},
           {"commands on a tick", {&kRegister, &kScanMoment, &kPhase}},
           {"pins on a tick", {&kChange, &kPortMoment, &kPhase}}}};
}

}  // namespace axis

CoveragePlan make_plan(const Config& /*config*/) { return axis::plan(); }

}  // namespace dispsim::bc7278

#include "sim/fuzz/sed1520/plan.h"

#include "sim/fuzz/sed1520/hosts.h"

namespace dispsim::sed1520 {
namespace axis {

static CoveragePlan plan() {
  return {.crosses = {{"commands", {&kCommand, &kInterface, &kRole}},
                      {"commands by display", {&kCommand, &kDisplay}},
                      {"commands by part", {&kCommand, &kRmw, &kVariant}},
                      {"columns", {&kData, &kColumn, &kRmw, &kAdc, &kVariant}},
                      {"screens", {&kShown, &kAdc, &kDuty, &kRole, &kClock}},
                      {"start lines", {&kStartLine, &kDuty, &kRole, &kClock}},
                      {"resets", {&kRes, &kDisplay, &kRmw, &kVariant}},
                      {"chips together", {&kTogether, &kInterface, &kClock}},
                      {"changes on a tick", {&kChange, &kMoment, &kPhase, &kClock}}},
          .needs = {{kRole.among({"slave"}), "panel", {"122x32", "202x32", "120x32"}},
                    {kRole.among({"SED1521"}), "panel", {"141x16", "202x32"}},
                    {kTogether.among({"command", "status", "write", "read"}),
                     "panel",
                     {"122x32", "141x16", "202x32", "120x32"}}}};
}

}  // namespace axis

CoveragePlan make_plan(const Config& /*config*/) { return axis::plan(); }

}  // namespace dispsim::sed1520

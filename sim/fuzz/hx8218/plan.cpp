#include "sim/fuzz/hx8218/plan.h"

#include "sim/fuzz/hx8218/hosts.h"

namespace dispsim::hx8218 {
namespace axis {

static CoveragePlan plan() {
  return {{{"horizontal offsets", {&kR0, &kInput, &kStandard}},
           {"vertical offsets", {&kR1, &kInput, &kStandard}},
           {"standards", {&kChosen, &kInput, &kStandard}},
           {"whole fields",
            {&kWholeField, &kInput, &kStandard},
            {{{kWholeField.among({"DE+SYNC mode"}), kInput.among({"CCIR601", "CCIR656"})},
              "Only the RGB formats heed ENB"}}},
           {"sync polarities", {&kHsPol, &kVsPol, &kInput}},
           {"directions", {&kFlip, &kForward, &kInput}},
           {"restarts", {&kAfter, &kInput}},
           {"timing codes", {&kCode, &kStandard}},
           {"reads", {&kRead}},
           {"SPI at a field start", {&kAtFieldStart, &kInput}}}};
}

}  // namespace axis

CoveragePlan make_plan(const Config& /*config*/) { return axis::plan(); }

}  // namespace dispsim::hx8218

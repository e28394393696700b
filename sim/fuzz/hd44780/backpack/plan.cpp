#include "sim/fuzz/hd44780/backpack/plan.h"

#include "sim/fuzz/hd44780/backpack/hosts.h"

namespace dispsim::hd44780::backpack {

CoveragePlan make_plan() {
  using namespace axis;
  const Among by_display = kLevel.among({"low by the display"});
  const std::string only_db = "The display drives only DB7-4";
  return {{{"addresses", {&kWrongBit, &kDirection, &kAddress}},
           {"ports written", {&kPort, &kEdge, &kByte}},
           {"ports read",
            {&kPort, &kLevel, &kOrder},
            {{{by_display, kOrder.among({kUsualOrder}), kPort.among({"P0", "P1", "P2", "P3"})},
              only_db + ", which this order has on P7-4"},
             {{by_display, kOrder.among({kOtherOrder}), kPort.among({"P4", "P5", "P6", "P7"})},
              only_db + ", which this order has on P3-0"}}},
           {"strobes", {&kStrobe, &kOrder}},
           {"conditions",
            {&kCondition, &kWithin, &kBits},
            {{{kWithin.among({"a write"}), kBits.among({"0"})},
              "The chip holds SDA low to acknowledge the byte before"}}},
           {"short conditions", {&kCondition, &kLasted, &kCutBy}},
           {"edges on one clock", {&kScl, &kSda, &kWithin}}}};
}

}  // namespace dispsim::hd44780::backpack

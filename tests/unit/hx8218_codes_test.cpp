// What the HX8218 makes of every possible BT.656 timing code.
#include <bit>
#include <sstream>

#include "tests/unit/hx8218.h"

namespace dispsim {
namespace {

struct HxNearestCode {
  int distance = 8;
  bool f = false;
  bool h = false;
};

HxNearestCode hx_nearest_code(unsigned pattern) {
  HxNearestCode nearest;
  for (unsigned fvh = 0; fvh < 8; ++fvh) {
    const bool f = (fvh & 4U) != 0;
    const bool h = (fvh & 1U) != 0;
    const int distance = std::popcount(pattern ^ hx_timing_code(f, (fvh & 2U) != 0, h));
    if (distance < nearest.distance) nearest = {distance, f, h};
  }
  return nearest;
}

using HxTimingCodes = ProgramTest;

// H shows as OEV, 17 clocks after an EAV. F shows on the next line, whose EAV has F=1: that starts
// a field only if the pattern was taken as F=0, and the first lines of a field have no OEH.
TEST_F(HxTimingCodes, EveryPatternIsTakenCorrectedOrIgnored) {
  std::array<int, 3> counts{};
  std::ostringstream yaml;
  yaml << "chip: hx8218\nconfig: {input: ccir656}\ntests:\n";
  for (unsigned pattern = 0x80; pattern <= 0xFF; ++pattern) {
    const HxNearestCode code = hx_nearest_code(pattern);
    const bool usable = code.distance <= 1;
    ++counts.at(static_cast<std::size_t>(std::min(code.distance, 2)));
    const auto expect_after = [&](int clocks, const char* pin, bool level) {
      yaml << "  - [{clocks: " << clocks << "}, {wait: 1us}, {expect: {pins: {" << pin << ": "
           << level << "}}}]\n";
    };
    yaml << "- name: XY " << std::hex << pattern << std::dec << "\n  steps:\n"
         << "  - bytes: [0x80, 0x10, 0xFF, 0, 0, " << pattern << ", 0x80]\n";
    expect_after(15, "OEV", false);
    expect_after(1, "OEV", usable && code.h);
    if (code.distance > 0) {
      yaml << "  - expect: {violation: timing-code-" << (usable ? "corrected" : "uncorrectable")
           << "}\n";
    }
    yaml << "  - clocks: 200\n"
         << "  - bytes: [0xFF, 0, 0, " << hx_timing_code(true, true, true) << ", 0x80]\n";
    expect_after(130, "OEH", !usable || code.f);
  }
  EXPECT_THAT(counts, testing::ElementsAre(8, 56, 64));
  const Outcome outcome = run(yaml.str());
  expect_passed(outcome);
  EXPECT_THAT(outcome.out, HasSubstr("128 passed"));
}

}  // namespace
}  // namespace dispsim

// The measure step and `expect: {within}` fail when they should. The host's own pins give edges at
// known times.
#include "tests/unit/program.h"

namespace dispsim {
namespace {

class Measure : public ProgramTest {
 protected:
  // MOSI is high from 10 to 30 us and from 60 to 70 us, and S0 rises at 35 us. It ends at 100 us.
  static Outcome measure(const std::string& checks, const std::string& model = "both") {
    return dispsim({"run", "--model", model,
                    write("v.yaml", "chip: bc7278\nsteps:\n  - measure: {" + checks + R"(, steps: [
      wait: 10us, set: {MOSI: 1}, wait: 20us, set: {MOSI: 0}, wait: 5us, set: {S0: 1}, wait: 25us,
      set: {MOSI: 1}, wait: 10us, set: {MOSI: 0}, wait: 30us]})")});
  }
  static Outcome timed(const std::string& check) { return measure("times: [{" + check + "}]"); }
};

TEST_F(Measure, CountsEachKindOfEvent) {
  expect_passed(measure("counts: [{of: MOSI rises, min: 2, max: 2}, {of: S changes, max: 1}]"));
  expect_failed(measure("counts: [{of: MOSI changes, max: 3}]"), "wanted at most 3, got 4");
  expect_failed(measure("counts: [{of: S0 falls, min: 1}]"), "wanted at least 1, got 0");
}

TEST_F(Measure, HoldsEveryIntervalToItsLimits) {
  expect_passed(timed("from: MOSI rises, to: MOSI falls, min: 10us, max: 20us"));
  expect_passed(timed("from: MOSI rises, to: MOSI rises, min: 50us, max: 50us"));
  expect_passed(timed("from: MOSI rises, to: MOSI changes, max: 0ns"));
  expect_failed(timed("from: MOSI rises, to: MOSI falls, min: 10001ns"), "got 10 us, from 60 us");
  expect_failed(timed("from: MOSI rises, to: MOSI falls, max: 19999ns"), "got 20 us, from 10 us");
  expect_failed(timed("from: MOSI rises, to: S0 rises, max: 30us"), "got 40 us and no end");
  expect_failed(timed("from: CLK rises, to: MOSI falls, min: 1us"), "it never happened");
}

TEST_F(Measure, FindsAPartnerOnEitherSide) {
  expect_passed(timed("from: S0 rises, to: MOSI falls, within: 5us"));
  expect_passed(timed("from: S0 rises, to: MOSI rises, within: 25us"));
  expect_failed(timed("from: S0 rises, to: MOSI falls, within: 4us"), "S0 rises at 35 us");
  expect_failed(timed("from: CLK rises, to: MOSI falls, within: 1us"), "it never happened");
}

TEST_F(Measure, SeesTheOutputsOfEveryModel) {
  for (const char* model : {"both", "rtl", "golden"}) {
    const std::string scan = "{chip: bc7278, steps: [measure: {steps: [wait: 50ms], times: [";
    const std::string period = "{from: DIG0 falls, to: DIG0 falls, min: 14ms, max: 14ms}]}]}";
    expect_passed(dispsim({"run", "--model", model, write("v.yaml", scan + period)}));
  }
}

TEST_F(Measure, RefusesACheckThatCannotFail) {
  expect_refused(measure("counts: [{of: MOSI rises}]"), "give min, max or both");
  expect_refused(measure("counts: [{of: S rises, min: 1}]"), "S is a bus");
  expect_refused(measure("counts: [{of: MOSI, min: 1}]"), "expected a pin and rises");
  expect_refused(run("{chip: bc7278, steps: [measure: {steps: [wait: 1us]}]}"), "measures nothing");
  expect_refused(run("{chip: bc7278, steps: [expect: {within: 1s}]}"), "needs a screen entry");
}

TEST_F(Measure, WithinWaitsForAScreenButNoLonger) {
  // The digit goes dark after 16 scans of 14 ms.
  const std::string blink = "{chip: bc7278, steps: [command: [0x1B, 8, 0x18, 1], wait: 20ms, ";
  expect_passed(run(blink + "expect: {text: '', within: 300ms}]}"));
  expect_failed(run(blink + "expect: {text: '', within: 100ms}]}"), "the text differs");
}

}  // namespace
}  // namespace dispsim

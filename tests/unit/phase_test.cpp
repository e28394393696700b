// Traffic at each datasheet's minimum timings must work however it falls against the 48 MHz clock.
#include <fmt/core.h>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

// Six clocks are exactly 125 ns, so starting 0 to 124 ns late gives every phase that there is.
constexpr int kPhases = 125;

class EveryPhase : public ProgramTest {
 protected:
  // `before` is the same at every phase; `traffic` then starts 1 ns later each time.
  static void sweep(const std::string& chip, const std::string& config, const std::string& before,
                    const std::string& traffic) {
    std::string yaml = fmt::format("chip: {}\nconfig: {{{}}}\ntests:\n", chip, config);
    for (int phase = 0; phase < kPhases; ++phase) {
      yaml += fmt::format("- steps: [{}, wait: {}ns, {}]\n", before, phase, traffic);
    }
    const Outcome outcome = run(yaml);
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("125 passed, 0 failed"));
  }
};

TEST_F(EveryPhase, Hd44780) {
  for (const std::string variant : {"splc780d1", "hd44780u"}) {
    for (const std::string bus : {"8", "4"}) {
      sweep("hd44780", "variant: " + variant,
            "init: {bus: " + bus + "}, host: {timing: minimum, pace: poll}",
            "command: 0xC5, data: [0x55, 0xAA, 0x00, 0xFF], command: 0xC5, read: [0x55, 0xAA, "
            "0x00, 0xFF], "
            "wait: 10us, status: {busy: 0, address: 0x49}");
    }
  }
}

}  // namespace
}  // namespace dispsim

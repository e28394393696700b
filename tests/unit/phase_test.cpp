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

TEST_F(EveryPhase, Sed1520) {
  for (const std::string clock : {"oa", "aa"}) {
    for (const std::string bus : {"68", "80"}) {
      sweep("sed1520", "clock: " + clock,
            "init: {bus: " + bus + "}, select: 2, host: {timing: minimum}",
            "command: [0xBA, 7], data: [0x55, 0xAA, 0x00, 0xFF], command: 7, "
            "read: [7, 0x55, 0xAA, 0x00, 0xFF], status: {busy: 0, adc: 1, off: 0, reset: 0}");
    }
  }
}

TEST_F(EveryPhase, Sed1520LetsGoOfTheBusWithin60Ns) {
  sweep("sed1520", "panel: 61x16", "init, set: {A0: 0, RW: 1}, wait: 1us",
        "set: {E: 1}, wait: 100ns, set: {E: 0}, wait: 60ns, expect: {pins: {DB: z}}");
}

TEST_F(EveryPhase, Bc7278) {
  sweep(
      "bc7278", "", "host: {clock: 64kHz}, press: [S1, S14], wait: 56ms",
      "command: [0x00, 0x55, 0x03, 0xAA], keys: [S1, S14], expect: {segments: [0xAA, 0, 0, 0x55]}");
}

TEST_F(EveryPhase, W33d0160) {
  sweep("w33d0160", "frame: 64Hz", "host: {timing: minimum}, wait: 2s",
        "write: {digits: [0x55, 0xAA]}, read: {month: 1, day: 1, hour: 0, second: 2}, "
        "expect: {segments: [0x55, 0xAA]}");
}

// A write or command lands on each clock from 500 ns before the start of a line to 500 ns after.
// The RTL must put them in the same order as the golden model does.
TEST_F(EveryPhase, Sed1520AccessesAroundTheStartOfALine) {
  for (const std::string step : {"data: 0xFF", "command: 0xA1", "command: 0xAE", "command: 0xA5",
                                 "command: 0xC1", "command: 0xA8"}) {
    std::string yaml = "chip: sed1520\nconfig: {clock: aa}\ntests:\n";
    for (int offset = -500; offset <= 500; offset += 20) {
      // Three accesses take 6 us, a write ends 1.5 us in, and tick 32 starts a frame at 16 ms.
      yaml += fmt::format(
          "- steps: [select: all, wait: 2ms, command: 0xAF, data: [0x81, 0x7E], wait: {}ns, {}, "
          "wait: 2ms, expect: {{pins: {{FR: 1}}}}]\n",
          14'000'000 - 7'500 + offset, step);
    }
    expect_passed(run(yaml));
  }
}

}  // namespace
}  // namespace dispsim

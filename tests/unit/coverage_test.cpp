// Functional coverage: how bins are counted, and what `dispsim fuzz` makes of them.
#include "sim/fuzz/coverage.h"

#include "sim/fuzz/bc7278/hosts.h"
#include "sim/fuzz/bc7278/plan.h"
#include "sim/fuzz/hd44780/monitor.h"
#include "sim/fuzz/hd44780/plan.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

constexpr Axis kColour{"colour", {"red", "green", "blue"}};
constexpr Axis kSize{"size", {"small", "large"}};
constexpr Axis kRomSetting{"rom", {"A00", "A02"}, Axis::kIsSetting};

class Counting : public testing::Test {
 protected:
  static CoveragePlan plan() {
    return {.crosses = {{"shapes",
                         {&kColour, &kSize},
                         {{{kColour.among({"blue"}), kSize.among({"large"})}, "Blue is dear"}}},
                        {"fonts", {&kSize, &kRomSetting}}},
            .needs = {{kColour.among({"green"}), "panel", {"20x4", "40x4"}}}};
  }

  Config with(const std::string& name, const std::string& value) const {
    Config config(chip_);
    config.imply(name, value);
    return config;
  }

  ChipType chip_ = hd44780::chip();
  Coverage coverage_{plan(), Config(chip_)};
};

TEST_F(Counting, EachCrossCountsWhatHasAllOfItsAxes) {
  coverage_.begin_episode(with("rom", "a02"));
  EXPECT_EQ(coverage_.reachable(), 5U + 4U);
  coverage_.count({kColour("red")});
  EXPECT_EQ(coverage_.hit(), 0U);
  coverage_.count({kSize("large"), kColour("red")});
  coverage_.count({kSize("large"), kColour("red")});
  EXPECT_EQ(coverage_.hit(), 2U);
  EXPECT_EQ(coverage_.wrongly_waived(), nullptr);
  EXPECT_EQ(coverage_.report(), R"(   1 of 5    shapes: colour x size
   1 of 4    fonts: size x rom
7 empty bins:
  shapes: colour=red, size=small
  shapes: colour=green, size=small
  shapes: colour=green, size=large
  shapes: colour=blue, size=small
  fonts: size=small, rom=A00
  fonts: size=small, rom=A02
  fonts: size=large, rom=A00
1 unreachable bin:
  Blue is dear:
    shapes: colour=blue, size=large
)");
}

TEST_F(Counting, FixedSettingsLeaveOutTheBinsThatNeedOthers) {
  EXPECT_EQ(Coverage(plan(), with("rom", "A00")).reachable(), 5U + 2U);
  EXPECT_EQ(Coverage(plan(), with("panel", "16x2")).reachable(), 3U + 4U);
  EXPECT_EQ(Coverage(plan(), with("panel", "20x4")).reachable(), 5U + 4U);
  coverage_.begin_episode(with("panel", "16x2"));
  EXPECT_EQ(coverage_.empty_in_episode().size(), 3U + 4U);
}

TEST_F(Counting, AWaivedBinIsNoHit) {
  coverage_.count({kColour("blue"), kSize("large")});
  EXPECT_EQ(coverage_.hit(), 0U);
  ASSERT_NE(coverage_.wrongly_waived(), nullptr);
  EXPECT_EQ(coverage_.wrongly_waived()->describe(), "shapes: colour=blue, size=large");
}

// Strobes an HD44780's monitor, whose plan has only the strobes that meet a tick.
class Monitoring : public testing::Test {
 protected:
  // At 250 kHz a tick is 192 clocks, and a slot starts on every fifth.
  static constexpr Clocking kClocking{.tick_hertz = 250'000, .half_ticks = true};
  static constexpr std::uint64_t kSlotClock = std::uint64_t{3'010} * 192;
  static constexpr std::uint64_t kLater = 100'000;  // clocks, in which any instruction ends

  Monitoring() { coverage_.begin_episode(config_); }

  void strobe(std::uint64_t ends_on, bool read, std::uint8_t byte = 0) {
    const Levels bus = hd44780::kRw.with(read ? 1 : 0) | hd44780::kDb.with(byte);
    monitor_.follow({{bus | hd44780::kE.mask()}, ends_on - 20});
    monitor_.follow({{bus}, ends_on});
  }
  void display_on(std::uint64_t ends_on) { strobe(ends_on, false, 0x0C); }
  void read_address(std::uint64_t ends_on) { strobe(ends_on, true); }
  void show_frames() { monitor_.catch_up(std::chrono::milliseconds{100}); }

  ChipType chip_ = hd44780::chip();
  Config config_{chip_};
  Coverage coverage_{{{{"meetings", {&hd44780::axis::kMoment, &kPhase}}}}, config_};
  hd44780::ChipMonitor monitor_{
      {{16, 2}, hd44780::model::Variant::splc780d1, hd44780::model::Rom::a00, kClocking, {}, {}},
      0,
      coverage_};
};

class MonitoringPhases : public Monitoring, public testing::WithParamInterface<std::uint64_t> {};

TEST_P(MonitoringPhases, AStrobeMeetsATickOnlyWithinAClockOfIt) {
  const Strings phases{"", "a clock before", "the same clock", "a clock after", ""};
  const std::string& phase = phases[GetParam()];
  display_on(kSlotClock - 2 + GetParam());
  read_address(kSlotClock + kLater);
  show_frames();
  EXPECT_EQ(coverage_.hit(), phase.empty() ? 0U : 1U);
  EXPECT_THAT(coverage_.report(), Not(HasSubstr("moment=slot starts, phase=" + phase + "\n")));
}

INSTANTIATE_TEST_SUITE_P(Clocks, MonitoringPhases, testing::Range<std::uint64_t>(0, 5));

TEST_F(Monitoring, NothingCountsUntilTheAddressHasBeenReadBack) {
  display_on(kSlotClock);
  show_frames();
  EXPECT_EQ(coverage_.hit(), 0U);
}

TEST_F(Monitoring, NothingCountsIfAnotherInstructionComesBeforeAFrame) {
  display_on(kSlotClock);
  display_on(kSlotClock + kLater);
  read_address(kSlotClock + 2 * kLater);
  show_frames();
  EXPECT_EQ(coverage_.hit(), 0U);
}

class FuzzCoverage : public ProgramTest {};

TEST_F(FuzzCoverage, AShortRunFailsOnlyWithTheFlag) {
  Strings command{"fuzz", "--chip", "bc7278", "--steps", "5"};
  const Outcome plain = dispsim(command);
  expect_passed(plain);
  EXPECT_THAT(plain.out, testing::MatchesRegex("pass  .*, [0-9]+ of [0-9]+ bins; no mismatch\n"));

  command.emplace_back("--coverage");
  const Outcome listed = dispsim(command);
  expect_failed(listed, "empty bins:\n");
  expect_says(listed, {"keys: key x read as x changed\n", "No count is below 0:\n"});
  EXPECT_THAT(listed.out, testing::EndsWith(
                              " bins; some reachable bins of the coverage plan were never hit\n"));
}

TEST_F(FuzzCoverage, AWrongWaiverFailsTheRun) {
  FuzzedChip chip = bc7278::fuzzed_chip();
  chip.make_plan = [](const Config&) {
    using bc7278::axis::kBlink;
    return CoveragePlan{{{"phases", {&kBlink}, {{{kBlink.among({"dark"})}, "It never blinks"}}}}};
  };
  expect_failed(
      fuzz("bc7278", chip, false),
      "it reached \"phases: blink phase=dark\", which the plan rules out: It never blinks");
}

TEST_F(FuzzCoverage, TheRunIsTheSameWhicheverModelsRun) {
  const auto figures = [](const std::string& models) {
    const std::string out =
        dispsim({"fuzz", "--chip", "sed1520", "--steps", "300", "--model", models}).out;
    return out.substr(0, out.find(';'));
  };
  const std::string both = figures("both");
  EXPECT_THAT(both, testing::EndsWith(" bins"));
  EXPECT_EQ(figures("rtl"), both);
  EXPECT_EQ(figures("golden"), both);
}

TEST_F(FuzzCoverage, TheLegalHostHasNoPlan) {
  expect_refused(dispsim({"fuzz", "--chip", "bc7278", "--legal", "--coverage"}),
                 "a run with --legal has no coverage plan");
}

}  // namespace
}  // namespace dispsim

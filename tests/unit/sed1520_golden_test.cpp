// The golden model's shortcut through long waits, and how it wires CL and CS to each chip. The
// vectors cover the rest.
#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "golden/sed1520/module.h"

namespace dispsim::golden::sed1520 {
namespace {

constexpr std::uint8_t kDisplayOn = 0xAF;
constexpr std::uint8_t kStaticDriveOff = 0xA4;
constexpr std::uint8_t kDuty16 = 0xA8;
constexpr std::uint8_t kDuty32 = 0xA9;

// Display, ADC, static drive, duty, start line, page, column and Reset: all that the scan can show.
constexpr std::array<std::uint8_t, 16> kScanCommands = {
    0xAE, 0xAF, 0xAF, 0xA0, 0xA1, 0xA4, 0xA5, 0xA8, 0xA9, 0xC0, 0xD3, 0xB8, 0xBB, 0x00, 0x40, 0xE2};

// Ends with the chip's status on DB, so that outputs() shows its BUSY too.
void write(Module& panel, std::size_t chip, bool a0, std::uint8_t byte) {
  ModuleInputs pins{};
  panel.set_inputs(pins);
  pins[chip] = {.a0 = a0, .e = true, .db = byte};
  panel.set_inputs(pins);
  pins[chip].e = false;
  panel.set_inputs(pins);
  pins[chip] = {.e = true, .rw = true};
  panel.set_inputs(pins);
}

void expect_waits_equal_single_ticks(const Config& config) {
  constexpr int kRounds = 150;
  constexpr int kWritesPerRound = 6;
  constexpr std::uint64_t kShortWait = 20;
  constexpr std::uint64_t kLongWait = 4000;
  constexpr int kTicksWatched = 40;  // over two lines, for the hidden counters to reach the pins

  std::mt19937 random(1520);
  Module stepped(config);
  for (int round = 0; round < kRounds; ++round) {
    for (int i = 0; i < kWritesPerRound; ++i) {
      const std::size_t chip = random() % config.chips.size();
      write(stepped, chip, true, static_cast<std::uint8_t>(random()));
      write(stepped, chip, false, kScanCommands[random() % kScanCommands.size()]);
      if (random() % 4 == 0) stepped.half_tick();
      if (random() % 4 == 0) stepped.advance(random() % kShortWait);
    }

    Module jumped = stepped;
    const std::uint64_t ticks = random() % kLongWait;
    jumped.advance(ticks);
    for (std::uint64_t i = 0; i < ticks; ++i) stepped.advance(1);

    // Wake every chip, since power save hides where its scan stands.
    Module woken = stepped;
    ASSERT_EQ(jumped.outputs(), woken.outputs()) << "round " << round;
    for (std::size_t chip = 0; chip < config.chips.size(); ++chip) {
      write(jumped, chip, false, kStaticDriveOff);
      write(woken, chip, false, kStaticDriveOff);
    }
    for (int i = 0; i < kTicksWatched; ++i) {
      ASSERT_EQ(jumped.outputs(), woken.outputs()) << "round " << round << ", tick " << i;
      jumped.advance(1);
      woken.advance(1);
    }
  }
}

TEST(Sed1520Golden, AWaitEqualsSingleTicks) {
  const std::vector<std::vector<Role>> panels = {{Role::master},
                                                 {Role::master, Role::slave},
                                                 {Role::master, Role::sed1521},
                                                 {Role::master, Role::sed1521, Role::slave}};
  for (std::size_t panel = 0; panel < panels.size(); ++panel) {
    for (const Clock clock : {Clock::oa, Clock::aa}) {
      SCOPED_TRACE(testing::Message() << "panel " << panel << (clock == Clock::oa ? " oa" : " aa"));
      expect_waits_equal_single_ticks({.chips = panels[panel], .clock = clock});
    }
  }
}

TEST(Sed1520Golden, AWaitOfYearsLandsWhereThePeriodsSay) {
  struct Timing {
    Clock clock;
    std::uint8_t duty;
    std::uint64_t rows;
    std::uint64_t ticks_per_line;
  };
  constexpr std::uint64_t kTenYears = 18'000ULL * 3600 * 24 * 365 * 10;  // in ticks of 18 kHz

  for (const auto& [clock, duty, rows, ticks_per_line] :
       {Timing{Clock::oa, kDuty32, 32, 8}, Timing{Clock::oa, kDuty16, 16, 16},
        Timing{Clock::aa, kDuty32, 32, 1}, Timing{Clock::aa, kDuty16, 16, 1}}) {
    for (std::uint64_t ticks = kTenYears; ticks < kTenYears + 600; ticks += 23) {
      SCOPED_TRACE(testing::Message() << ticks << " ticks, " << ticks_per_line << " a line");
      Module panel({.chips = {Role::master, Role::slave}, .clock = clock});
      for (std::size_t chip = 0; chip < 2; ++chip) {
        write(panel, chip, false, duty);
        write(panel, chip, false, kDisplayOn);
      }
      panel.advance(ticks);

      const std::uint64_t lines = ticks / ticks_per_line;
      const std::uint64_t row = lines % rows;
      const Outputs pins = panel.outputs();
      EXPECT_EQ(pins.fr, lines / rows % 2 == 1);
      EXPECT_EQ(pins.chips[0].com, row < 16 ? 1U << row : 0U);
      EXPECT_EQ(pins.chips[1].com, row < 16 ? 0U : 1U << (31 - row));
    }
  }
}

constexpr std::uint8_t kStaticDriveOn = 0xA5;
constexpr std::uint8_t kReset = 0xE2;
constexpr unsigned kBusyAndReset = 0x90;

unsigned busy_and_reset(Module& panel, std::size_t chip) {
  ModuleInputs pins{};
  pins[chip] = {.e = true, .rw = true};
  panel.set_inputs(pins);
  return panel.outputs().db & kBusyAndReset;
}

TEST(Sed1520Golden, BusyEndsOnTheSecondTickWhileClIsStopped) {
  const Config config{.chips = {Role::master, Role::sed1521, Role::slave}, .clock = Clock::oa};
  for (std::size_t chip = 0; chip < config.chips.size(); ++chip) {
    for (const std::uint64_t ticks : {0U, 1U, 2U, 3U, 1024U, 1536U, 1'000'000U}) {
      SCOPED_TRACE(testing::Message() << "chip " << chip << ", " << ticks << " ticks");
      Module panel(config);
      write(panel, 0, false, kStaticDriveOn);  // with the display off, this is power save
      panel.advance(3);
      write(panel, chip, false, kReset);
      panel.advance(ticks);
      EXPECT_FALSE(panel.outputs().cl);
      EXPECT_EQ(busy_and_reset(panel, chip), ticks < 2 ? kBusyAndReset : 0U);
    }
  }
}

TEST(Sed1520Golden, OnlyAnOaSed1520IgnoresCs) {
  const std::vector<Role> roles = {Role::master, Role::sed1521, Role::slave};
  for (const Clock clock : {Clock::oa, Clock::aa}) {
    for (std::size_t chip = 0; chip < roles.size(); ++chip) {
      for (const bool cs : {false, true}) {
        SCOPED_TRACE(testing::Message()
                     << "chip " << chip << (clock == Clock::oa ? " oa" : " aa") << ", CS " << cs);
        const bool selected = !cs || (clock == Clock::oa && roles[chip] != Role::sed1521);

        // The strobe is active from power-on, so the constructor's view of CS is the one judged.
        ModuleInputs pins{};
        pins[chip] = {.e = true, .cs = cs, .db = kDisplayOn};
        Module panel({.chips = roles, .clock = clock}, pins);
        pins[chip].e = false;
        panel.set_inputs(pins);
        EXPECT_EQ(panel.state(chip).display_on, selected);

        pins[chip] = {.e = true, .rw = true, .cs = cs};
        panel.set_inputs(pins);
        EXPECT_EQ(panel.outputs().db_oe, selected);
      }
    }
  }
}

}  // namespace
}  // namespace dispsim::golden::sed1520

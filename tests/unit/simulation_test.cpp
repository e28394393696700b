// The contract of the simulation class, which every front end relies on.
#include "sim/engine/simulation.h"

#include <gmock/gmock.h>

#include "sim/chips/hd44780/board.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;
using hd44780::kDb;
using hd44780::kE;
using hd44780::kRs;
using hd44780::kRw;

class SimulationTest : public testing::TestWithParam<Models> {
 protected:
  void write(bool rs, unsigned byte) {
    lcd.set(PinSetting::to(kRs, rs ? 1 : 0) | PinSetting::to(kRw, 0) | PinSetting::to(kDb, byte));
    lcd.set_at(lcd.now() + 1us, PinSetting::to(kE, 1));
    lcd.set_at(lcd.now() + 1us, PinSetting::to(kE, 0));
    lcd.advance_to(lcd.now() + 1us);
  }

  void show(const std::string& text) {
    lcd.advance_to(50ms);
    for (const unsigned command : {0x38U, 0x0CU}) {
      write(false, command);
      lcd.advance_to(lcd.now() + 100us);
    }
    for (const char character : text) {
      write(true, static_cast<unsigned>(character));
      lcd.advance_to(lcd.now() + 100us);
    }
  }

  const ChipType chip = hd44780::chip();
  const Board board = Config(chip).make_board();
  Simulation lcd{board, {.models = GetParam()}};
  const Pin& db = board.pinout.output(hd44780::kDbOut);
};

INSTANTIATE_TEST_SUITE_P(Each, SimulationTest,
                         testing::Values(Models::both, Models::rtl, Models::golden));

TEST_P(SimulationTest, ReadingTheScreenMovesNoTimeAndGivesNoHint) {
  lcd.advance_to(100ms);
  const Screen blank = lcd.screen();
  EXPECT_THAT(blank.text, testing::Each(std::string(16, ' ')));
  EXPECT_EQ(lcd.now(), 100ms);
  EXPECT_TRUE(lcd.findings().hints.empty());
  lcd.advise(blank);
  EXPECT_THAT(lcd.findings().hints.rules(), testing::ElementsAre("display-off"));
}

// With two lines a frame is 16 rows of 200 ticks, which at 270 kHz is 11.852 ms.
TEST_P(SimulationTest, TellsAListenerOfEachFrame) {
  show("Hi");
  lcd.advance_to(100ms);
  std::vector<Time> times;
  lcd.on_frame([&](Time time) {
    times.push_back(time);
    EXPECT_EQ(lcd.screen().text[0], "Hi              ");
  });
  lcd.advance_to(100ms + 11'852us * 10);
  ASSERT_EQ(times.size(), 10U);
  for (std::size_t i = 1; i < times.size(); ++i)
    EXPECT_NEAR(static_cast<double>((times[i] - times[i - 1]).count()), 11'851'852, 21);
}

// Clear Display takes 1.52 ms.
TEST_P(SimulationTest, SaysWhenTheBusyFlagWillFallUnderAHeldStrobe) {
  show("");
  write(false, 0x01);
  const Time cleared = lcd.now();
  lcd.set(PinSetting::to(kRw, 1) | PinSetting::release(kDb));
  lcd.set_at(lcd.now() + 1us, PinSetting::to(kE, 1));
  lcd.advance_to(lcd.now() + 1us);
  ASSERT_EQ(lcd.read(db), 0x80U);

  while (lcd.read(db) != 0) {
    const std::optional<Time> next = lcd.next_output_change(1s);
    ASSERT_TRUE(next);
    ASSERT_GT(*next, lcd.now());
    lcd.advance_to(*next - 1ns);
    ASSERT_EQ(lcd.read(db), 0x80U) << "the answer was late";
    lcd.advance_to(*next);
  }
  EXPECT_NEAR(static_cast<double>((lcd.now() - cleared).count()), 1'520'000, 10'000);
}

TEST_P(SimulationTest, AnIdleBusNeverChanges) {
  show("Hi");
  lcd.advance_to(lcd.now() + 10ms);
  const std::optional<Time> next = lcd.next_output_change(kLongestTime);
  // The RTL may still be following a tick.
  EXPECT_TRUE(!next || *next < lcd.now() + 100ns);
}

TEST_P(SimulationTest, AnUnknownPinKeepsItsLevelAndOneLetGoRestsIdle) {
  lcd.set_at(1ms, PinSetting::to(kDb, 0x12));
  lcd.set_at(2ms, PinSetting::to_unknown(kDb));
  EXPECT_EQ(lcd.read(db), 0x12U);
  lcd.set_at(3ms, PinSetting::release(kDb));
  EXPECT_EQ(lcd.read(db), 0xFFU);
}

TEST_P(SimulationTest, LevelsAtTimeZeroAreNoEdge) {
  lcd.set(PinSetting::to(kE, 1));
  lcd.set(PinSetting::to(kE, 0));
  lcd.advance_to(1ms);
  EXPECT_EQ(lcd.findings().operation_count, 0U);
}

}  // namespace
}  // namespace dispsim

// dispsim::Display, beyond what examples/driver-test shows.
#include "dispsim/display.h"

#include "tests/unit/program.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::StartsWith;

using Library = ProgramTest;

void write_instruction(Display& lcd, unsigned byte) {
  lcd.set("DB", byte);
  lcd.set("E", 0x40);
  lcd.wait(1us);
  lcd.set("E", 0);
}

auto throws(const std::string& message) {
  return testing::ThrowsMessage<std::runtime_error>(HasSubstr(message));
}

TEST_F(Library, ReportsABrokenRule) {
  Display lcd("hd44780");
  lcd.wait(15ms);
  write_instruction(lcd, 0x01);
  EXPECT_THAT(lcd.violations(), ElementsAre());
  write_instruction(lcd, 0x0C);
  EXPECT_THAT(lcd.violations(),
              ElementsAre(StartsWith("write-while-busy at 15.002625 ms: Display Control")));
}

TEST_F(Library, ReadsTheBusWithOrWithoutTheRtl) {
  for (const bool rtl : {true, false}) {
    Display lcd("hd44780", {}, {.rtl = rtl});
    lcd.wait(15ms);
    write_instruction(lcd, 0xA5);
    lcd.release("DB");
    EXPECT_EQ(lcd.get("DB"), 0xFF);
    lcd.wait(rtl ? 1ms : 24h);
    lcd.set("RW", 1);
    lcd.set("E", 1);
    EXPECT_EQ(lcd.get("DB"), 0x25);
    EXPECT_EQ(lcd.get("DB[7:4]"), 0x2);
    EXPECT_THAT(lcd.violations(), ElementsAre());
  }
}

TEST_F(Library, PinsTakeTheTimeThatIsAsked) {
  Display lcd("hd44780", {}, {.pin_time = 20ns});
  lcd.wait(15ms);
  lcd.set("E", 1);
  lcd.set("E", 0);
  EXPECT_EQ(lcd.now(), 15ms + 40ns);
  EXPECT_THAT(lcd.violations(), testing::Contains(StartsWith("e-pulse-width")));
}

TEST_F(Library, ShowsEachKindOfScreen) {
  EXPECT_THAT(Display("bc7278").segments(), ElementsAre(0, 0, 0, 0));
  EXPECT_EQ(Display("sed1520", {{"panel", "61x16"}}).dots(), Strings(16, std::string(61, '.')));
  Display("w33d0160", {}, {.waves = "w.vcd"}).save_png("w.png");
  EXPECT_THAT(read("w.png"), StartsWith("\x89PNG"));
  EXPECT_THAT(read("w.vcd"), HasSubstr("$enddefinitions $end\n#0"));
}

TEST_F(Library, MistakesThrow) {
  Display lcd("hd44780");
  EXPECT_THAT([] { Display("hd4478"); }, throws("did you mean 'hd44780'"));
  EXPECT_THAT([] { Display("hd44780", {{"panel", "17by2"}}); }, throws("17by2"));
  EXPECT_THAT([&] { lcd.set("EN", 1); }, throws("did you mean 'E'"));
  EXPECT_THAT([&] { lcd.set("COM", 1); }, throws("COM is an output"));
  EXPECT_THAT([&] { lcd.set("DB[7:4]", 0x30); }, throws("0x30 does not fit the 4 bits"));
  EXPECT_THAT([&] { lcd.wait(-1ns); }, throws("between 0 and 100 years"));
  EXPECT_THAT([&] { lcd.segments(); }, throws("has no segments"));
}

}  // namespace
}  // namespace dispsim

// Interrupts, timers, the ADC, the UART and the EEPROM. Each figure is worked out from the
// datasheet.
#include <map>
#include <sstream>

#include "tests/avr/firmware.h"

namespace dispsim {
namespace {

class Peripherals : public Firmware {
 protected:
  using Numbers = std::map<std::string, int>;

  static Numbers reported(const std::string& name, const std::string& list = "wait: 60ms") {
    const auto result = json_of(avr(elf(name), " --chip hd44780 --map E=PB0 --model golden --json",
                                    steps("hd44780", list)));
    EXPECT_EQ(result["unjudged"].size(), 1U) << "only that the display saw nothing";
    Numbers numbers;
    std::istringstream lines(result["serial"].get<std::string>());
    for (std::string line; lines >> line;)
      numbers[line.substr(0, line.find('='))] = std::stoi(line.substr(line.find('=') + 1));
    return numbers;
  }
};

class EachAvr : public Peripherals, public testing::WithParamInterface<std::string> {
 protected:
  static bool is_older() { return GetParam() == "atmega16"; }
};

INSTANTIATE_TEST_SUITE_P(Avr, EachAvr,
                         testing::Values("atmega328p", "atmega2560", "atmega32u4", "atmega16"),
                         [](const auto& each) { return each.param; });

TEST_P(EachAvr, TakesInterruptsAndClearsTheirFlags) {
  Numbers wanted{{"cleared", 0},
                 {"kept", 2},
                 {"after_sei_cli", 0},
                 {"after_sei_nop_cli", 1},
                 {"after_clearing", 0}};
  if (!is_older()) {
    wanted.insert({{"kept_by_sbi", 0b101},
                   {"intf_after_low_level", 0},
                   {"intf_after_edge", 1},
                   {"intf_cleared", 0},
                   {"pcif_after_edge", 1},
                   {"pcif_cleared", 0}});
  }
  EXPECT_EQ(reported("interrupts-" + GetParam()), wanted);
}

TEST_P(EachAvr, CountsInEachMode) {
  const Numbers got = reported("timers-" + GetParam());
  // A period is twice TOP with two slopes, and one more than TOP with one.
  const int icr = 639, ocra = 319;
  const std::map<int, int> periods{{1, 2 * 255},  {2, 2 * 511},   {3, 2 * 1023}, {5, 256},
                                   {6, 512},      {7, 1024},      {8, 2 * icr},  {9, 2 * ocra},
                                   {10, 2 * icr}, {11, 2 * ocra}, {14, icr + 1}, {15, ocra + 1}};
  for (const auto& [mode, cycles] : periods)
    EXPECT_NEAR(got.at({static_cast<char>('a' + mode)}), 4 * cycles / 64.0, 1.2) << mode;
  EXPECT_EQ(got.at("overflows_in_ctc"), 0);
  EXPECT_EQ(got.at("stopped"), 1234);
  EXPECT_NEAR(got.at("going_up"), 200, 1);
  EXPECT_NEAR(got.at("going_down"), 2 * 255 - 400, 2);
}

TEST_P(EachAvr, ConvertsTheInputThatWasChosenAtTheStart) {
  Numbers wanted{
      {"first", 1000}, {"flag", 0}, {"after_choosing_another", 512}, {"locked_high_byte", 2}};
  if (!is_older()) wanted.insert({{"triggered", 10}, {"triggered_by_one_edge", 1}});
  EXPECT_EQ(reported("adc-" + GetParam(), "analog: {ADC0: 1000, ADC1: 2.5V}, wait: 30ms"), wanted);
}

TEST_F(Peripherals, TheUartAndTheEepromTakeTheirTime) {
  const Numbers got = reported("durations");
  EXPECT_NEAR(got.at("eeprom"), 5 * 3400, 20);
  EXPECT_EQ(got.at("eeprom_byte"), 3);
  // A bit takes 17 * 8 cycles, or 8.5 us, and the transmitter holds two bytes.
  EXPECT_NEAR(got.at("doubled"), 10 * 10 * 8.5, 9);
  EXPECT_NEAR(got.at("with_parity"), 10 * 12 * 8.5, 9);
  EXPECT_LT(got.at("two_bytes"), 12);
  EXPECT_EQ(got.at("empty_after_off_and_on"), 1);
}

TEST_F(Peripherals, ATimerDrivesItsPin) {
  for (const auto& [fast, ticks] : {std::pair{"1", 256}, {"0", 510}}) {
    const std::string list = std::string("port: {PC0: ") + fast + "}, wait: 100ms";
    const std::string out =
        avr(elf("pwm_pin"), " --chip hd44780 --map E=PD5 --model golden", steps("hd44780", list))
            .out;
    const std::size_t summary = out.rfind('\n', out.rfind(" bus operations in "));
    EXPECT_NEAR(std::stoi(out.substr(summary)), 100'000.0 / (4 * ticks), 1.5) << fast;
  }
}

}  // namespace
}  // namespace dispsim

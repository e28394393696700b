// Firmware that goes wrong, and an AVR that is reset.
#include <map>

#include "tests/avr/firmware.h"

namespace dispsim {
namespace {

class Mishap : public Firmware {
 protected:
  static constexpr const char* kWiring =
      " --chip hd44780 --map RS=PB0 --map E=PB1 --map 'DB[7:4]=PB[5:2]' ";

  static Outcome with_high(const std::string& pins, const std::string& wiring = kWiring) {
    return avr(elf("mishaps"), wiring, steps("hd44780", "port: {" + pins + "}, wait: 40ms"));
  }
};

TEST_F(Mishap, AReadPastRamIsAWarning) {
  const Outcome outcome = with_high("PC0: 0");
  EXPECT_EQ(outcome.status, 0);
  expect_says(outcome, {"│Ok  "});
  EXPECT_THAT(outcome.err, HasSubstr("(mishaps.c:17) the firmware reads 0x900, past the end"));
}

TEST_F(Mishap, TheWiringIsNotBlamedForTheFirmware) {
  for (const auto& [pins, cause] : {std::pair{"PC0: 1", "the firmware halted at"},
                                    {"PC1: 1", "it ran away to 0x4000"},
                                    {"PC0: 1, PC1: 1", "jumped back to its start"}}) {
    const Outcome outcome = with_high(pins);
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(cause));
    EXPECT_THAT(outcome.out + outcome.err, testing::Not(HasSubstr("check the wiring")));
  }
  EXPECT_THAT(with_high("PC0: 0", " --chip hd44780 --map E=PD7").out,
              HasSubstr("check the wiring"));
}

TEST_F(Mishap, NineDataBitsAreNotSimulated) {
  EXPECT_THAT(with_high("PC2: 1").out, HasSubstr("a UART with other than 8 data bits"));
}

TEST_F(Mishap, WhatIsNotSimulatedIsNamedOnEachAvr) {
  const std::map<std::string, std::vector<std::string>> uses{
      {"atmega328p",
       {"temperature sensor", "synchronous", "TWI as a slave", "SPI as a slave",
        "to trigger the ADC"}},
      {"atmega2560", {"a differential input", "the interrupt that 0x04 enables"}},
      {"atmega32u4", {"an interrupt of Timer4"}},
      {"atmega8", {}},
      {"atmega32", {"that MUX = 8 selects"}},
      {"atmega128", {"a differential input"}},
      {"attiny13", {}},
      {"attiny84", {}},
      {"attiny85", {"the USI", "the PLL"}},
      {"attiny2313", {}}};
  for (const auto& [mcu, things] : uses) {
    SCOPED_TRACE(mcu);
    const Outcome outcome = avr(elf("unsimulated-" + mcu), " --chip bc7278 --map CLK=PB0 ",
                                "--model golden --json --for 10ms --clock 8MHz");
    const std::string unjudged = json_of(outcome)["unjudged"].dump();
    EXPECT_THAT(unjudged, HasSubstr("a reset of a timer's prescaler"));
    for (const std::string& thing : things) EXPECT_THAT(unjudged, HasSubstr(thing));
  }
}

// PORF is 1 and EXTRF is 2. The firmware writes 27 ms after it starts.
TEST_F(Mishap, TheResetButtonRestartsOnlyTheAvr) {
  for (const char* press : {"reset_button, wait: 85ms", "reset_button: 50ms, wait: 85ms"}) {
    const Outcome outcome =
        avr(elf("reset_button"), kWiring,
            "--board uno --json" + steps("hd44780", std::string("wait: 100ms, ") + press));
    EXPECT_EQ(json_of(outcome)["screen"]["text"][0], "1               ");
  }
  const Outcome outcome =
      avr(elf("reset_button"), kWiring,
          "--board uno" + steps("hd44780", "wait: 100ms, reset_button, wait: 100ms"));
  expect_says(outcome, {"│13  "});
}

}  // namespace
}  // namespace dispsim

// What a real AVR does, and simavr alone would not.
#include "tests/avr/firmware.h"

namespace dispsim {
namespace {

constexpr const char* kCaseLcd =
    " --chip hd44780 --map RS=PB0 --map E=PB1 --map 'DB[7:4]=PB[5:2]' --strict ";

TEST_F(Firmware, ResetsTogglesAndKeepsItsClock) {
  for (const char* name :
       {"watchdog-reset", "watchdog-sleep", "pin-toggle", "clkpr", "mmcu-clock"}) {
    const Outcome outcome = avr(elf(name), kCaseLcd);
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("│Hi   ")) << name;
  }
  expect_says(avr(elf("mmcu-clock"), kCaseLcd), {"atmega328p at 1 MHz"});
  expect_says(avr(elf("mmcu-clock"), kCaseLcd, "--clock 500kHz"), {"at 0.5 MHz"});
  EXPECT_THAT(avr(elf("mmcu-clock"), kCaseLcd, "--board uno").err,
              HasSubstr("names a clock of 1 MHz"));
}

TEST_F(Firmware, AKeyEndsTheFirstSleep) {
  expect_passed(avr(elf("first-sleep"),
                    " --chip bc7278 --map CLK=PB0 --map MOSI=PB1 --map KEY=PB3 --strict --steps ",
                    shell_word(source_file("tests/avr/cases/first-sleep.yaml"))));
}

TEST_F(Firmware, PowerDownStopsTheTimersButNotTheWatchdog) {
  const auto woken = [](const std::string& list) {
    return json_of(
        avr(elf("sleeper"), kLed, "--json --model golden" + steps("bc7278", list)))["serial"];
  };
  // The watchdog's 131,072 periods of 128 kHz take 1.024 s.
  EXPECT_EQ(woken("wait: 2047ms"), ">W");
  EXPECT_EQ(woken("wait: 2049ms"), ">WW");
  EXPECT_EQ(woken("wait: 1ms, port: {PD2: 0}, wait: 25ms, port: {PD2: z}, wait: 100ms"), ">III");
}

TEST_F(Firmware, WhatIsNotSimulatedIsNoPass) {
  const Outcome outcome =
      avr(elf("sleeper"), kLed, "--strict --json" + steps("bc7278", "port: {PC0: 1}, wait: 1ms"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(json_of(outcome)["unjudged"][0],
            "the firmware uses the analog comparator, which is not simulated");
  expect_failed(avr(elf("sleeper"), " --chip bc7278 --map CLK=PD1 --strict"),
                "the UART on the display's pin PD1");
}

TEST_F(Firmware, SpiRunsAtItsProgrammedRate) {
  const std::string wiring = " --chip bc7278 --map MOSI=PB3 --map CLK=SCK --strict ";
  const Outcome slow = avr(elf("bc-hardware-spi"), wiring, "--clock 8MHz --json");
  expect_passed(slow);
  EXPECT_EQ(json_of(slow)["screen"]["text"][0], "7   ");
  const Outcome fast = avr(elf("bc-hardware-spi"), wiring);
  expect_failed(fast, "clock-rate");
  expect_says(fast, {" 8 us"});
}

// The chip takes a bit as WCLK rises. Modes 0 and 3 give it then, and the others as SCK falls.
TEST_F(Firmware, SpiKeepsToEachMode) {
  for (const int mode : {0, 1, 2, 3}) {
    const std::string straps =
        "port: {PC0: " + std::to_string(mode % 2) + ", PC1: " + std::to_string(mode / 2) + "}";
    const auto through = [&](bool inverter) {
      return avr(elf("spi_modes"),
                 std::string(" --chip w33d0160 --map WDATA=MOSI --map 'WCLK=") +
                     (inverter ? "!" : "") + "SCK'",
                 " --startup 2s --strict" +
                     steps("w33d0160", straps + ", wait: 2100ms, expect: {text: '71'}"))
          .status;
    };
    const bool as_it_falls = mode == 1 || mode == 2;
    EXPECT_EQ(through(as_it_falls), 0) << mode;
    EXPECT_EQ(through(!as_it_falls), 1) << mode;
  }
}

TEST_F(Firmware, DrivesASed1520WhoseStrobesAreTied) {
  const Outcome outcome = avr(elf("sed-80-bus-tied"),
                              " --chip sed1520 --set clock=aa --map A0=PC0 --map WR=PC1 --map "
                              "CS1=PC2 --map CS2=PC3 --map DB=PD "
                              "--tie RES=0 --tie RD=1 --strict");
  expect_passed(outcome);
  expect_says(outcome, {"│█▀▀▀ ", "│█▄▄ "});
}

}  // namespace
}  // namespace dispsim

// dispsim-avr, on the firmware in this folder.
#include <sys/wait.h>

#include "sim/reports/words.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

class Firmware : public ProgramTest {
 protected:
  static constexpr const char* kLcd =
      " --chip hd44780 --map RS=PB0 --map RW=PB1 --map E=PB2 --map 'DB[7:4]=PD[7:4]' ";
  static constexpr const char* kLed = " --chip bc7278 --map CLK=PB0 --map MOSI=PB1 --map MISO=PB2 ";

  static std::string elf(const std::string& name) {
    return DISPSIM_FIRMWARE_DIR "/" + name + ".elf";
  }

  static Outcome avr(const std::string& file, const std::string& wiring,
                     const std::string& options = "") {
    const std::string command =
        shell_word(DISPSIM_AVR_PROGRAM) + " " + shell_word(file) + wiring + options + " >out 2>err";
    const int status = std::system(command.c_str());
    return {WEXITSTATUS(status), read("out"), read("err")};
  }
};

TEST_F(Firmware, PollsTheBusyFlagAndReadsTheAddress) {
  for (const char* options : {"", "--set fosc=190kHz", "--model golden"}) {
    const Outcome outcome = avr(elf("busy_poll"), kLcd, options);
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("│Polled          │\n│6               │"));
    EXPECT_THAT(outcome.out, HasSubstr("no rule broken"));
  }
}

TEST_F(Firmware, AFixedDelayIsTooShortForASlowPart) {
  const Outcome typical = avr(elf("fixed_delay"), kLcd, "--strict --list");
  expect_passed(typical);
  EXPECT_THAT(typical.out, HasSubstr(" ms  Clear Display\n"));
  EXPECT_THAT(typical.out, HasSubstr("│Fixed delay "));

  const Outcome slow = avr(elf("fixed_delay"), kLcd, "--strict --set fosc=190kHz");
  expect_failed(slow, "6 nibbles were dropped");
  EXPECT_THAT(slow.out, HasSubstr("│ed delay "));
  EXPECT_THAT(slow.out, HasSubstr("fixed_delay.elf, address 0x"));
  EXPECT_THAT(slow.out, HasSubstr("/dispsim view waves/fixed_delay-avr.vcd"));

  const Outcome json = avr(elf("fixed_delay"), kLcd, "--json --set fosc=190kHz");
  expect_passed(json);
  EXPECT_THAT(json.out, HasSubstr("\"write-while-busy\": 1"));
}

TEST_F(Firmware, WakesOnAKeyAndReadsIt) {
  write("keys.yaml", R"(
chip: bc7278
steps:
  - [{wait: 20ms}, {expect: {text: "FFFF"}}]
  - [{press: {keys: [S5, S12], bounce: 3ms}}, {wait: 80ms}, {expect: {text: "EFdF"}}]
  - [{release: S12}, {wait: 80ms}, {expect: {text: "FFdF"}}]
)");
  for (const std::string model : {"both", "rtl", "golden"})
    expect_passed(
        avr(elf("keys"), kLed, "--map KEY=PB3 --strict --steps keys.yaml --model " + model));
  expect_failed(avr(elf("keys"), kLed, "--steps keys.yaml"), "keys.yaml:5:");
}

TEST_F(Firmware, SimavrPrintsNothingOfItsOwn) {
  const Outcome outcome = avr(elf("keys"), kLed, "--mcu atmega8 --for 0s --json");
  expect_passed(outcome);
  EXPECT_THAT(outcome.out, testing::StartsWith("{"));
}

TEST_F(Firmware, BadWiringIsRefused) {
  const auto wired = [](const std::string& maps) {
    return avr(elf("keys"), " --chip bc7278 " + maps);
  };
  expect_refused(wired(""), "the strobe CLK is not wired");
  expect_refused(wired("--map CLK"), "expected PIN=PORT");
  expect_refused(wired("--map CLK=PA0"), "no such signal: the host has PB, PC, PD");
  expect_refused(wired("--map CLK=PB"), "CLK is 1 bit wide, and PB is 8");
  expect_refused(wired("--map CLK=PB0 --map clk=PB1"), "mapped twice");
  expect_refused(wired("--map CLK=PB0 --tie CLK=1"), "mapped twice");
  expect_refused(wired("--map CLK=PB0 --map MISO=PB1"), "drives the pin wired to MISO");
  expect_refused(wired("--map CLK=PB0 --mcu z80"), "simavr has no AVR called 'z80'");
  expect_refused(wired("--map CLK=PB0 --clock 1Hz"), "--clock: the clock must lie between");
}

TEST_F(Firmware, BadFilesAreRefused) {
  std::ostringstream bytes;
  bytes << std::ifstream(elf("keys"), std::ios::binary).rdbuf();
  expect_refused(avr(write("cut.elf", bytes.str().substr(0, 300)), kLed),
                 "cut.elf: this ELF file is damaged");
  expect_refused(avr(write("a.hex", ":00000001FF\n"), kLed), "a.hex: this is Intel HEX");
  expect_refused(avr(write("empty.elf", ""), kLed), "empty.elf: this is not an ELF file");
  expect_refused(avr(DISPSIM_AVR_PROGRAM, kLed), "not for an AVR");
}

TEST_F(Firmware, SaysWhatItCannotRun) {
  write("v.yaml", "{chip: bc7278, steps: [wait: 5ms, expect: {pins: {KEY: 0}}]}");
  const Outcome early = avr(elf("runaway"), kLed, "--steps v.yaml");
  expect_failed(early, "KEY: wanted 0");
  EXPECT_THAT(early.out, HasSubstr("warning: the firmware uses the SPI peripheral"));
  expect_refused(avr(elf("runaway"), kLed), "runaway.elf: the firmware crashed at address 0x");
}

}  // namespace
}  // namespace dispsim

// dispsim-avr, on the firmware in this folder.
#include "tests/avr/firmware.h"

namespace dispsim {
namespace {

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
  EXPECT_THAT(slow.out, HasSubstr("ms (lcd_bus.h:14, from lcd_bus.h:20)"));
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
  expect_refused(wired("--map CLK=13"), "Arduino's pin names need --board");
  expect_refused(wired("--map CLK=20 --board uno"), "no such signal");
  expect_refused(wired("--map CLK=13 --board una"), "did you mean 'uno'");
  expect_refused(wired("--map CLK=13 --board mega"), "add --mcu atmega328p");
  expect_refused(wired("--map CLK=PB0 --startup soon"), "--startup: ");
  expect_refused(wired("--map CLK=PB0 --mcu z80"), "simavr has no AVR called 'z80'");
  expect_refused(wired("--map CLK=PB0 --clock 1Hz"), "--clock: the clock must lie between");
}

TEST_F(Firmware, BadFilesAreRefused) {
  std::ostringstream bytes;
  bytes << std::ifstream(elf("keys"), std::ios::binary).rdbuf();
  expect_refused(avr(write("cut.elf", bytes.str().substr(0, 300)), kLed),
                 "cut.elf: this ELF file is damaged");
  expect_refused(avr(write("a.hex", ":00000001FF\n"), kLed), "a.hex: this file holds no code");
  expect_refused(avr(write("empty.elf", ""), kLed), "empty.elf: the file is empty");
  expect_refused(avr(write("a.ino", "void setup() {}"), kLed), "a.ino: this is not an ELF file");
  expect_refused(avr(DISPSIM_AVR_PROGRAM, kLed), "not for an AVR");
}

TEST_F(Firmware, ReadsIntelHex) {
  // SBI DDRB,0; SBI PINB,0; SBI PINB,0; and a jump to itself.
  const std::string code = ":08000000209A189A189AFFCF0C\r\n";
  const std::string end = ":00000001FF\r\n";
  const auto hex = [](const std::string& text, const std::string& options = "--board uno") {
    return avr(write("a.hex", text), " --chip hd44780 --map E=PB0 --tie DB=0x0C ", options);
  };
  expect_says(hex(":020000040000FA\n" + code + end, "--board uno --list"),
              {"Display", "1 bus operation"});
  expect_says(hex(code + end, "--mcu atmega168"), {"(a.hex, address 0x4)"});
  expect_refused(hex(code + end, ""), "give --board or --mcu");
  expect_refused(hex(code), "a.hex:1: the file has no end record");
  expect_refused(hex(code + end + code), "a.hex:3: there are more records");
  expect_refused(hex(code + ":00000001FE"), "a.hex:2: this record's checksum is wrong");
  expect_refused(hex(":0800000020"), "a.hex:1: this record is not as long");
  expect_refused(hex(":0G"), "a.hex:1: expected a colon");
  expect_refused(hex(":00000006FA"), "a.hex:1: this is not a valid record of type 06");
  expect_refused(hex(":020000040001F9\n" + code + end), "too large for an atmega328");
}

TEST_F(Firmware, SaysWhatItCannotRun) {
  write("v.yaml", "{chip: bc7278, steps: [wait: 5ms, expect: {pins: {KEY: 0}}]}");
  const Outcome early = avr(elf("runaway"), kLed, "--steps v.yaml");
  expect_failed(early, "KEY: wanted 0");
  expect_refused(avr(elf("runaway"), kLed), "runaway.elf: the firmware crashed at address 0x");
}

}  // namespace
}  // namespace dispsim

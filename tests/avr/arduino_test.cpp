// Sketches that are built with Arduino's own core.
#include "tests/avr/firmware.h"

namespace dispsim {
namespace {

using testing::ElementsAre;

constexpr const char* kShield = " --chip hd44780 --map RS=8 --map E=D9 --map 'DB[7:4]=7,6,5,4' ";
constexpr const char* kBackpack = " --chip hd44780 --set backpack=pcf8574 --strict ";

std::string example_steps(const std::string& name) {
  return " --steps " + shell_word(source_file("examples/arduino/" + name + "/" + name + ".yaml"));
}

TEST_F(Firmware, ASketchPollsABackpackThroughWire) {
  for (const auto& [name, board] : {std::pair{"backpack", "uno"}, {"backpack-mega", "mega"}}) {
    const Outcome outcome = avr(elf(name), kBackpack, std::string("--board ") + board);
    expect_passed(outcome);
    expect_says(outcome,
                {"serial output:\n  27\n", "│Wire4 ", "at 16 MHz", "starting 66 ms after"});
  }
  expect_failed(avr(elf("backpack"), kBackpack, "--board uno --set address=3FH"),
                "hint wrong-address");
}

TEST_F(Firmware, WireRunsAtItsProgrammedRate) {
  const Outcome outcome = avr(elf("wire_extras"), kBackpack, "--board uno --json");
  const auto result = json_of(outcome);
  EXPECT_EQ(result["serial"], "0\r\n50\r\n50\r\n0\r\n1\r\n");
  EXPECT_TRUE(result["violations"].empty()) << outcome.out;
  EXPECT_EQ(result["hints"][0]["rule"], "fast-i2c");
  EXPECT_THAT(result["hints"][0]["message"], HasSubstr("START was 1.25 us"));
}

TEST_F(Firmware, ASketchReadsAKeyThroughSpi) {
  const std::string wiring =
      " --board uno --strict --chip bc7278 --map CLK=13 --map MOSI=MOSI --map MISO=12 --map KEY=2";
  for (const char* file : {"/keypad.elf", "/keypad.hex"})
    expect_passed(avr(DISPSIM_FIRMWARE_DIR + std::string(file), wiring, example_steps("keypad")));
}

TEST_F(Firmware, AMenuFollowsItsButtonsAndSerialInputOnEachBoard) {
  for (const std::string board : {"uno", "nano", "mega", "leonardo"}) {
    const Outcome outcome = avr(elf(board == "uno" ? "menu" : "menu-" + board), kShield,
                                "--strict --json --board " + board + example_steps("menu"));
    expect_passed(outcome);
    EXPECT_EQ(json_of(outcome)["serial"], "Coffee\r\n") << board;
    EXPECT_THAT(json_of(outcome)["warnings"], ElementsAre()) << board;
  }
}

TEST_F(Firmware, AButtonOutweighsItsPullUpUntilItIsLetGo) {
  const Outcome outcome =
      avr(elf("menu"), kShield,
          "--board uno --list" +
              steps("hd44780", "wait: 200ms, port: {2: 0}, wait: 5ms, port: {D2: z}, wait: 5ms"));
  EXPECT_THAT(outcome.out, testing::ContainsRegex(
                               " 200\\.[0-9]+ ms +Display.*B=1\n.*205\\.[0-9]+ ms +Display.*B=0"));
  EXPECT_THAT(outcome.err, HasSubstr("reads ADC0 before any 'analog' step"));
}

TEST_F(Firmware, EachAnalogInputReadsWhatItWasGiven) {
  for (const auto& [board, inputs] : {std::pair{"mega", 16}, {"leonardo", 12}}) {
    Strings given;
    std::string wanted;
    for (int i = 0; i < inputs; ++i) {
      const std::string reading = std::to_string(1023 - 67 * i);
      given.push_back(join({"A", std::to_string(i), ": ", reading}, ""));
      wanted += reading + "\r\n";
    }
    const std::string list = "analog: {" + join(given) + "}, wait: 100ms";
    const Outcome outcome = avr(elf(std::string("analog-") + board), kShield,
                                steps("hd44780", list) + "--json --board " + board);
    EXPECT_EQ(json_of(outcome)["serial"], wanted) << board;
  }
}

TEST_F(Firmware, BadStepsAreRefused) {
  const auto with = [](const std::string& step) {
    return avr(elf("menu"), kShield, "--board uno" + steps("hd44780", step));
  };
  expect_refused(with("port: {8: 0}"), "steps.yaml:1:32: that pin is wired to the display");
  expect_refused(with("port: {PB: 0}"), "name one pin");
  expect_refused(with("port: {2: 5}"), "unknown level");
  expect_refused(with("analog: {A6: 0}"), "unknown analog input 'A6'");
  expect_refused(with("analog: {A0: 1024}"), "a reading from 0 to 1023");
  expect_refused(with("analog: {A0: 5.1V}"), "a voltage from 0V to 5V");
  expect_refused(run("{chip: hd44780, steps: [serial: Hi]}"), "give this vector to dispsim-avr");
}

TEST_F(Firmware, ABrokenPowerOnRuleSuggestsAStartUpTime) {
  const std::string ports =
      " --chip hd44780 --map RS=PB0 --map E=PB1 --map 'DB[7:4]=PD[7:4]' --for 100ms --strict ";
  const Outcome at_once = avr(elf("menu"), ports);
  expect_failed(at_once, "power-on-wait");
  EXPECT_THAT(at_once.err, HasSubstr("try --startup 65ms"));
  expect_passed(avr(elf("menu"), ports, "--startup 65ms"));
  EXPECT_THAT(avr(elf("menu"), ports, "--startup 0s").err, Not(HasSubstr("--startup")));
}

TEST_F(Firmware, AFindingNamesTheLinesOfTheSketch) {
  const std::string sketch = read(source_file("examples/arduino/menu/menu.ino"));
  const auto line_of = [&](const std::string& code) {
    return "menu.ino:" +
           std::to_string(1 + std::ranges::count(sketch.substr(0, sketch.find(code)), '\n'));
  };
  const auto source = [](const std::string& name, const std::string& board) {
    return json_of(
               avr(elf(name), kShield,
                   "--json --startup 0s --for 20ms --board " + board))["violations"][0]["source"]
        .get<Strings>();
  };
  const std::string strobe = line_of("digitalWrite(E, LOW)");
  // Only DWARF tells where a function was inlined.
  EXPECT_THAT(source("menu", "uno"), ElementsAre(strobe, line_of("nibble(0x3)")));
  EXPECT_THAT(source("menu-mega", "mega"),
              ElementsAre(strobe, line_of("nibble(0x3)"), line_of("lcd.begin()")));
}

TEST_F(Firmware, AFindingInAPeripheralNamesTheLineThatWaitsForIt) {
  const auto too_fast = [](const char* name) {
    return avr(elf(name), kBackpack, "--board uno --clock 20MHz");
  };
  expect_says(too_fast("wire_extras-dwarf"), {"violation scl-rate", "(wire_extras.ino:10)"});
  expect_says(too_fast("wire_extras"), {"(twi.c:", "build with -gdwarf-2"});
}

}  // namespace
}  // namespace dispsim

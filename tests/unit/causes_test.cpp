// The first cause of a capture that went wrong, for each kind of mistake that bug reports show.
#include <nlohmann/json.hpp>
#include <regex>
#include <sstream>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

const std::regex kGuess(
    "miswired|pin-order|bus-width|nibble-slip|warm-start|write-with-rw-high|stuck-line|"
    "undefined-glyph|wrong-encoding|row-offsets");

class Causes : public ProgramTest {
 protected:
  static std::string file(const std::string& name) {
    return source_file("tests/cases/causes/" + name + ".vcd");
  }

  static Outcome replay(const std::string& path, Strings options = {}) {
    options.insert(options.begin(), {"replay", "--chip=hd44780", "--power-on", "--json", path});
    return dispsim(options);
  }

  static nlohmann::json first_cause(const Outcome& outcome) {
    return nlohmann::json::parse(outcome.out)["first_cause"];
  }

  static void expect_cause(const std::string& name, const std::string& rule, const Strings& parts,
                           const std::string& panel = "16x2") {
    SCOPED_TRACE(name);
    const Outcome outcome = replay(file(name), {"--set=panel=" + panel});
    const nlohmann::json cause = first_cause(outcome);
    EXPECT_EQ(cause["rule"], rule);
    for (const std::string& part : parts)
      EXPECT_THAT(cause["message"].get<std::string>(), HasSubstr(part));
    EXPECT_THAT(outcome.out, Not(HasSubstr("wait longer")));
  }

  static Strings suggested_map(const Outcome& outcome) {
    const std::string message = first_cause(outcome)["message"];
    std::istringstream words(message.substr(message.find("--map")));
    Strings options;
    for (std::string word; words >> word;) options.push_back(word);
    return options;
  }
};

TEST_F(Causes, EachMistakeIsNamedFirst) {
  expect_cause("data-wires-reversed", "miswired", {"DB4 to DB7 are reversed", "Hello, world!"});
  expect_cause("rs-and-e-swapped", "miswired", {"RS and E are swapped"});
  expect_cause("db6-stuck-high", "stuck-line", {"DB6 stops changing"});
  expect_cause("eight-bit-host-on-four-wires", "bus-width", {"DB0 to DB3 never change"});
  expect_cause("four-bit-function-set-on-eight-wires", "bus-width", {"Hello, world"});
  expect_cause("extra-zero-nibble", "nibble-slip", {"nibble 0H"});
  expect_cause("cold-start-only-restarted", "warm-start", {"3, 3, 3"});
  expect_cause("rw-left-high", "write-with-rw-high", {"Hello, world"});
  expect_cause("println", "undefined-glyph", {"CR (0DH) and LF (0AH)"});
  expect_cause("utf8-degree-sign", "wrong-encoding", {"DFH for the degree sign"});
  expect_cause("one-line-on-20x4", "one-line-mode", {}, "20x4");
  expect_cause("20x4-offsets-on-16x4", "row-offsets", {"they begin at 10H and 50H"}, "16x4");
}

// The fifth strobe of the one, and the sixth of the other.
TEST_F(Causes, AHintIsDatedAtItsStrobe) {
  EXPECT_EQ(first_cause(replay(file("extra-zero-nibble")))["time_ns"], 70'014'000);
  EXPECT_EQ(first_cause(replay(file("rw-left-high")))["time_ns"], 65'019'000);
}

TEST_F(Causes, TheSuggestedMapShowsTheText) {
  const std::string renamed =
      std::regex_replace(read(file("data-wires-reversed")), std::regex(" DB([4-7]) "), " lcd_d$1 ");
  for (const std::string& path : {file("rs-and-e-swapped"), write("renamed.vcd", renamed)}) {
    const Outcome mended = replay(path, suggested_map(replay(path)));
    expect_says(mended, {"\"Hello, world!"});
    EXPECT_TRUE(first_cause(mended).is_null()) << mended.out;
  }
}

// It is an Arduino's, which sets its pins one at a time.
TEST_F(Causes, EverySwapInARecordingIsNamed) {
  const Strings pins{"RS", "E", "DB4", "DB5", "DB6", "DB7"};
  for (std::size_t a = 0; a < pins.size(); ++a) {
    for (std::size_t b = a + 1; b < pins.size(); ++b) {
      const Outcome outcome =
          dispsim({"replay", "--chip=hd44780", "--model=golden", "--map=" + pins[a] + "=" + pins[b],
                   "--map=" + pins[b] + "=" + pins[a],
                   source_file("examples/captures/hd44780-16x2-4bit.vcd")});
      expect_says(outcome, {pins[a] + " and " + pins[b] + " are swapped", "hello, world!"});
    }
  }
}

TEST_F(Causes, OtherFindingsAreFolded) {
  const Outcome outcome =
      dispsim({"replay", "--chip=hd44780", "--power-on", file("data-wires-reversed")});
  expect_says(outcome, {"most likely led to 17 violations of write-while-busy"});
  EXPECT_THAT(outcome.out, Not(HasSubstr("violation write-while-busy")));
}

TEST_F(Causes, AHostThatIsOnlyTooQuickIsToldToWait) {
  const Outcome outcome = run(R"(
format: 1
chip: hd44780
steps:
  - init: {bus: 4}
  - host: {pace: none}
  - command: 0x01
  - data: "Hello"
  - expect: {text: ["Hello", ""]}
)");
  expect_failed(outcome, "wait longer or poll BF");
  EXPECT_FALSE(std::regex_search(outcome.out, kGuess)) << outcome.out;
}

TEST_F(Causes, NoPublicCaptureGetsAGuess) {
  const std::filesystem::path folder = DISPSIM_CAPTURES;
  if (!std::filesystem::exists(folder)) GTEST_SKIP() << "the public captures are not here";
  int replayed = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    const std::filesystem::path& path = entry.path();
    if (path.extension() != ".vcd" || !path.filename().string().starts_with("hd44780")) continue;
    const Outcome outcome =
        dispsim({"replay", "--chip=hd44780", "--model=golden", "--set=panel=20x4", path});
    expect_passed(outcome);
    EXPECT_FALSE(std::regex_search(outcome.out, kGuess)) << outcome.out;
    ++replayed;
  }
  EXPECT_GT(replayed, 0);
}

}  // namespace
}  // namespace dispsim

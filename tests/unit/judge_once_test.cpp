// Looking never changes a verdict, and every reader is told the same.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <random>

#include "dispsim/dispsim.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

using nlohmann::json;

struct Wired {
  std::string chip;
  std::string config;
  Strings pins;  // a pin that is listed more often moves more often
};

// After the wait, a pin is set, or a byte goes to the backpack.
struct Move {
  std::int64_t wait;
  std::string pin;
  std::uint64_t level;
};

constexpr std::int64_t kLongerThanALook = 60'000'000;

std::vector<Move> random_moves(const Wired& wired, std::mt19937_64& random) {
  const std::array<std::uint64_t, 9> longest{1, 1, 12, 50, 300, 2'000, 20'000, 60'000, 600'000};
  std::vector<Move> moves;
  for (int i = 0; i < 400; ++i) {
    const auto wait = static_cast<std::int64_t>(random() % longest[random() % longest.size()]);
    moves.push_back({i % 150 == 20 ? kLongerThanALook : wait,
                     wired.pins[random() % wired.pins.size()], random()});
  }
  return moves;
}

struct Told {
  json report;
  std::string text;
};

class Live {
 public:
  Live(const Wired& wired, const char* model, const char* waves)
      : display_(dispsim_open(wired.chip.c_str(), wired.config.c_str(), model, waves),
                 dispsim_close) {}

  // With `questions`, it asks one at every chance.
  Told play(const std::vector<Move>& moves, std::optional<std::mt19937_64> questions) {
    dispsim_display* lcd = display_.get();
    for (const auto& [wait, pin, level] : moves) {
      const std::int64_t until = dispsim_now(lcd) + wait;
      if (questions && wait == kLongerThanALook) dispsim_look(lcd);
      if (questions && wait > 1) {
        dispsim_advance_to(
            lcd, dispsim_now(lcd) + static_cast<std::int64_t>((*questions)() % 50) % wait);
        ask((*questions)(), pin);
      }
      EXPECT_EQ(dispsim_advance_to(lcd, until), 0) << dispsim_error();
      set(pin, level);
      if (questions) ask((*questions)(), pin);
    }
    text_ += dispsim_finish(lcd);
    return {json::parse(dispsim_json(lcd)), text_};
  }

 private:
  void set(const std::string& pin, std::uint64_t level) {
    const auto byte = static_cast<std::uint8_t>(level);
    dispsim_pin_info info{};
    if (pin == "i2c") {
      dispsim_i2c(display_.get(), 0x27, &byte, 1, nullptr, 0);
    } else {
      ASSERT_EQ(dispsim_pin(display_.get(), pin.c_str(), &info), 0) << dispsim_error();
      dispsim_drive(display_.get(), pin.c_str(), level & low_bits(info.width), 0, 0);
    }
  }

  void ask(std::uint64_t which, const std::string& pin) {
    dispsim_finding_info finding{};
    std::uint64_t level = 0;
    if (which % 5 < 2) dispsim_finding(display_.get(), static_cast<int>(which % 5), 0, &finding);
    if (which % 5 == 2) dispsim_read(display_.get(), pin.c_str(), &level);
    if (which % 5 == 3) text_ += dispsim_news(display_.get(), nullptr);
    if (which % 5 == 4) dispsim_next_event(display_.get());
  }

  std::unique_ptr<dispsim_display, void (*)(dispsim_display*)> display_;
  std::string text_;
};

// The text tells of the first ten of each rule, and of nothing that the report lacks.
void expect_text_to_agree(const Told& told) {
  std::size_t entries = 0;
  std::istringstream lines(told.text);
  for (std::string line; std::getline(lines, line);)
    entries += line.starts_with("violation ") || line.starts_with("hint ") ? 1U : 0U;

  std::size_t found = 0;
  std::size_t wanted = 0;
  for (const std::string kind : {"violation", "hint"}) {
    for (const json& count : told.report[kind + "_counts"])
      wanted += std::min(count.get<std::size_t>(), std::size_t{10});
    for (const json& finding : told.report[kind + "s"]) {
      const std::string entry =
          fmt::format("{} {} at {}\n  {}\n", kind, finding["rule"].get<std::string>(),
                      format_time(Time{finding["time_ns"].get<std::int64_t>()}),
                      finding["message"].get<std::string>());
      found += told.text.find(entry) != std::string::npos ? 1U : 0U;
    }
  }
  EXPECT_EQ(entries, wanted);
  EXPECT_GE(found, wanted);
}

class UnderRandomTraffic : public ProgramTest, public testing::WithParamInterface<Wired> {};

INSTANTIATE_TEST_SUITE_P(
    Each, UnderRandomTraffic,
    testing::Values(Wired{"hd44780", "", {"E", "E", "E", "E", "RS", "RW", "DB", "DB"}},
                    Wired{"hd44780", "panel=40x4", {"E1", "E1", "E2", "E2", "RS", "DB"}},
                    Wired{"hd44780", "backpack=pcf8574", {"i2c", "i2c", "i2c", "SCL", "SDA"}},
                    Wired{"sed1520", "", {"E1", "E1", "E2", "E2", "A0", "RW", "DB", "DB", "RES"}},
                    Wired{"bc7278", "", {"CLK", "CLK", "CLK", "MOSI", "S"}},
                    Wired{"w33d0160", "", {"WCLK", "WCLK", "WDATA", "RCLK", "MS", "RST"}},
                    Wired{
                        "hx8218",
                        "",
                        {"DCLK", "DCLK", "DCLK", "HSYNC", "VSYNC", "R", "SPCL", "SPENA", "SPDA"}}));

TEST_P(UnderRandomTraffic, QuestionsWavesAndModelsLeaveTheReportAsItIs) {
  for (unsigned seed = 1; seed <= 3; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const std::vector<Move> moves = random_moves(GetParam(), random);
    const Told plain = Live(GetParam(), "golden", "").play(moves, std::nullopt);
    ASSERT_FALSE(plain.report["violations"].empty());
    expect_text_to_agree(plain);
    for (const std::string model : {"golden", "rtl", "both"}) {
      SCOPED_TRACE(model);
      const Told asked = Live(GetParam(), model.c_str(), random() % 2 == 0 ? "w.vcd" : "")
                             .play(moves, std::mt19937_64(random()));
      EXPECT_EQ(json::diff(plain.report, asked.report).dump().substr(0, 1000), "[]");
      expect_text_to_agree(asked);
    }
  }
}

using JudgedOnce = ProgramTest;

TEST_F(JudgedOnce, AnExpectationInARingMakesNoViolation) {
  expect_passed(run(
      "chip: hd44780\nsteps: [init, {set: {RS: 1, DB: 0x41}}, {wait: 1us}, {set: {E: 1}}, {wait: "
      "10ns}, "
      "{set: {E: 0}}, {expect: {no_hints: slow-part}}, {wait: 5ns}, {set: {E: 1}}, {wait: 1us}, "
      "{set: {E: 0}}, {wait: 100us}, {expect: {text: [A]}}]"));
}

TEST_F(JudgedOnce, ARuleThatIsBrokenAgainMustBeExpectedAgain) {
  const std::string lost = "chip: hd44780\nsteps: [init, {host: {pace: none}}, {command: [1, 2]}, ";
  const std::string expected = "{expect: {violation: write-while-busy}}, ";
  expect_passed(run(lost + expected + "{wait: 5ms}]"));
  expect_failed(run(lost + expected + "{command: 2}, {wait: 5ms}]"), "violation write-while-busy");
  expect_passed(run(lost + expected + "{command: 2}, " + expected + "{wait: 5ms}]"));
  // More than the log keeps.
  const std::string many =
      "{repeat: {times: 150, steps: [{wait: 2ms}, {command: [1, 2]}, " + expected + "]}}, ";
  expect_passed(run(lost + expected + many + "{wait: 5ms}]"));
  expect_failed(run(lost + expected + many + "{wait: 5ms}, {command: [1, 2]}]"),
                "violation write-while-busy");
}

TEST_F(JudgedOnce, TheLogOfAnOverrunAgreesWithTheScreen) {
  const Outcome outcome =
      run("chip: w33d0160\nsteps: [wait: 2.1s, write: {}, bits: '11111111', bits: '00000000', "
          "expect: {text: ['']}]");
  expect_failed(outcome, "All shift down: Digit 20 = FFH, Control = 00H");
  EXPECT_THAT(outcome.out, HasSubstr("                   8.\""));
}

class Allowed : public ProgramTest {
 protected:
  static Outcome replay(const std::string& capture, const Strings& options) {
    Strings command{"replay", "--chip", "hd44780", source_file(capture)};
    command.insert(command.end(), options.begin(), options.end());
    return dispsim(command);
  }
  static constexpr const char* kHasty = "examples/captures/hd44780-no-wait-after-clear.vcd";
};

TEST_F(Allowed, RulesAreCountedAndDoNotFailAStrictRun) {
  expect_failed(replay(kHasty, {"--strict"}), "as in --allow write-while-busy");
  const Outcome outcome = replay(
      kHasty, {"--strict", "--json", "--allow", "slow-part,write-while-busy", "--save", "v.yaml"});
  expect_passed(outcome);
  const json report = json::parse(outcome.out);
  EXPECT_EQ(report["allowed"], (json{{"slow-part", 1}, {"write-while-busy", 1}}));
  EXPECT_TRUE(report["violations"].empty());
  EXPECT_EQ(report["first_cause"]["rule"], "half-byte");
  expect_passed(dispsim({"run", "v.yaml"}));
  expect_refused(replay(kHasty, {"--allow", "write-wile-busy"}), "did you mean 'write-while-busy'");
}

TEST_F(Allowed, TheFirstCauseIsPrintedFirstAndIsNullInACleanRun) {
  const json report = json::parse(replay(kHasty, {"--json"}).out);
  EXPECT_EQ(report["first_cause"], report["violations"][0]);
  EXPECT_TRUE(json::parse(dispsim({"run", "--json", source_file("examples/vectors/hello.yaml")})
                              .out)["tests"][0]["first_cause"]
                  .is_null());

  // A margin that the model survives explains less than the hint about the blank screen.
  const Outcome blank = run(
      "chip: hd44780\nsteps: [wait: 20ms, set: {RS: 1, E: 1}, wait: 1us, set: {E: 0}, wait: 1ms]");
  expect_failed(blank, "violation address-setup");
  EXPECT_LT(blank.out.find("hint display-off"), blank.out.find("violation address-setup"));
}

}  // namespace
}  // namespace dispsim

// Vector files: what is read, what is refused, and how a failure is shown.
#include <fmt/core.h>

#include "sim/base/quantity.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

class Vector : public ProgramTest {
 protected:
  static Outcome run_steps(const std::string& steps) {
    return run("chip: hd44780\nsteps:\n" + steps);
  }
};

TEST(Quantity, NumbersAsHardwarePeopleTypeThem) {
  for (const char* text :
       {"56", "056", "0x38", "0X38", "38H", "0b0011_1000", "8'h38", "8'b111000"}) {
    EXPECT_EQ(parse_number(text), 56U) << text;
  }
  EXPECT_EQ(parse_number("08"), 8U);
  EXPECT_EQ(parse_number("0BH"), 11U);
  for (const char* text : {"", "-1", "1.5", "0x", "3A", "4'h38", "18446744073709551616"}) {
    EXPECT_EQ(parse_number(text), std::nullopt) << text;
  }
}

TEST(Quantity, TimesAreExact) {
  EXPECT_EQ(parse_time("1.52ms", {}), 1520us);
  EXPECT_EQ(parse_time("40 µs", {}), 40us);
  EXPECT_EQ(parse_time("40US", {}), 40us);
  EXPECT_EQ(parse_time("1.5min", {}), 90s);
  EXPECT_EQ(parse_time("1461d", {}), 1461 * 24h);
  for (const char* text : {"15", "ms", "-1ms", "0.5ns", "1..5ms", "3 weeks", "40000d"}) {
    EXPECT_THROW(parse_time(text, {}), InputError) << text;
  }
  EXPECT_EQ(format_time(1520us), "1.52 ms");
  EXPECT_EQ(format_time(100ns), "100 ns");
  EXPECT_EQ(format_time(1000s), "1000 s");
}

TEST_F(Vector, BadStepsAreRefusedWithPlaceAndCause) {
  const std::pair<const char*, const char*> cases[] = {
      {"- wiat: 1ms", "v.yaml:3:3: unknown step 'wiat'; did you mean 'wait'?"},
      {"- set: {EE: 1}", "v.yaml:3:9: unknown pin 'EE'; did you mean 'E'?"},
      {"- set: {D4: 1}", "v.yaml:3:9: unknown pin 'D4'; did you mean 'DB4'?"},
      {"- set: {DB: 0x100}", "v.yaml:3:13: 0x100 is too wide for DB, which has 8 bits"},
      {"- set: {E: 2}", "v.yaml:3:12: 2 is too wide for E, which has 1 bit"},
      {"- set: {COM: 1}", "v.yaml:3:9: COM is an output"},
      {"- set: {DB: 1, DB0: 0}", "v.yaml:3:16: DB0 is set twice"},
      {"- wait: 15", "v.yaml:3:9: the time '15' has no unit"},
      {"- wait:\n- wait: 1ms", "v.yaml:3:3: expected a single value, found nothing"},
      {"- expect: {txet: []}", "v.yaml:3:12: unknown entry 'txet'; did you mean 'text'?"},
      {"- expect: {}", "v.yaml:3:11: this expects nothing"},
      {"- expect: {violation: write-when-busy}", "did you mean 'write-while-busy'?"},
      {"- expect: {pins: {M: z}}", "M is not a two-way pin"},
      {"- {wait: 1ms, command: 1}", "v.yaml:3:15: unexpected entry 'command'"},
      {"- command: 256", "v.yaml:3:12: 256 is too large"},
      {"- data: \"Ж\"", "v.yaml:3:9: character ROM A00 has no 'Ж' (U+0416)"},
      {"\t- wait: 1ms", "indent with spaces, not tabs"},
      {"- set: {E: 1, E: 0}", "v.yaml:3:15: duplicate entry 'E'"},
      {"- data: \"open\n- wait: 1ms\n", "v.yaml:3:9: this quote is never closed"},
      {"- wait: 1ms\n---\nchip: hd44780", "v.yaml:5:1: a second YAML document"},
      {"- &a {repeat: {times: 2, steps: [*a]}}", "v.yaml:3:34: this alias contains itself"},
      {"- data: \"caf\xE9\"", "v.yaml:3:13: this is not UTF-8"},
      {"- repeat: {times: 1000000, steps: [{repeat: {times: 1000000, steps: [{wait: 1ns}]}}]}",
       "past the limit of 1000000000 steps"},
      {"- repeat: {times: 101, steps: [wait: 365d]}",
       "v.yaml:3:38: the test is past the limit of 100 years"},
      {"- capture: {pins: {E: 1}}", "the entry 'sample_period' is missing"},
  };
  for (const auto& [steps, message] : cases) expect_refused(run_steps(steps), message);
}

TEST_F(Vector, BadFilesAreRefusedWithPlaceAndCause) {
  expect_refused(run("chip: hd44780\nstep: []"),
                 "v.yaml:2:1: unknown entry 'step'; did you mean 'steps'?");
  expect_refused(run("chip: hd4478\nsteps: []"), "v.yaml:1:7: unknown chip 'hd4478'");
  expect_refused(run("steps: []"), "v.yaml:1:1: the entry 'chip' is missing");
  expect_refused(run("chip: hd44780\nsteps: []"), "v.yaml:2:8: there are no steps");
  expect_refused(run("format: 2\nnovelty: 1"), "v.yaml:1:9: unknown format '2'");
  expect_refused(run("chip: hd44780\nconfig: {panel: 1602}\nsteps: [init]"),
                 "v.yaml:2:17: unknown panel '1602'");
  expect_refused(run("chip: hd44780\nconfig: {fosc: 270}\nsteps: [init]"),
                 "v.yaml:2:16: the frequency '270' has no unit");
  expect_refused(run("# only a comment\n"), "v.yaml:1: the file is empty");
  expect_refused(run(std::string(5000, '[')), "nested past the limit of 64 levels");
  expect_refused(run(std::string(5'000'000, '[')), "v.yaml:1:65: nested past the limit");
  expect_refused(
      run("chip: hx8218\nsteps: [repeat: {times: 1000000, steps: [video: {fields: 999999}]}]"),
      "past the limit of 100 years");
  expect_refused(dispsim({"run", "/dev/zero"}), "this is not a text file");
  expect_refused(dispsim({"run", "absent.yaml"}), "absent.yaml: cannot open it: No such file");
  std::filesystem::create_directory("empty");
  expect_refused(dispsim({"run", "empty"}), "empty: no vectors");
}

TEST_F(Vector, AnAliasBombIsRefused) {
  std::string yaml = "a0: &a0 [x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 12; ++i) {
    yaml += fmt::format("a{0}: &a{0} [{1}]\n", i, repeated(fmt::format("*a{}, ", i - 1), 8));
  }
  expect_refused(run(yaml), "aliases expand past the limit");
}

TEST_F(Vector, OneBadFileDoesNotHideTheOthers) {
  write("a.yaml", "chip: nothing");
  write("b.yaml", "chip: hd44780\nsteps: [{status: {busy: 1}}]");
  const Outcome outcome = dispsim({"run", "."});
  expect_refused(outcome, "a.yaml:1:7");
  EXPECT_THAT(outcome.out, HasSubstr("1 passed, 0 failed"));
}

TEST_F(Vector, EveryEncodingReadsTheSame) {
  const std::u16string text =
      u"chip: HD44780\r\nsteps: [init, {data: \"5°\"}, {expect: {text: [\"5°\"]}}]\r\n";
  std::string little;
  std::string big;
  std::string utf8;
  for (const char16_t unit : text) {
    little += {static_cast<char>(unit), '\0'};
    big += {'\0', static_cast<char>(unit)};
    utf8 += to_utf8(unit);
  }
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + utf8, "\xFF\xFE" + little, "\xFE\xFF" + big, little}) {
    const Outcome outcome = run(bytes);
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("│5°              │"));
  }
}

TEST_F(Vector, ATitleAndBlankRowsChangeNothing) {
  expect_passed(run("My first test\n\n# it waits\nchip: hd44780\n\n\nsteps: [wait: 1us]"));
  expect_refused(run("My first test\nchip: hd44780\nsteps: [wiat: 1us]"),
                 "v.yaml:3:9: unknown step");
}

TEST_F(Vector, WordsThatYamlWouldConvertStayText) {
  expect_passed(
      run_steps("- init\n- data: [on, no, null, '007']\n- expect: {text: [onnonull007]}"));
  expect_passed(run_steps("- init\n- data: '007'\n- expect: {text: [007]}"));
}

TEST_F(Vector, AWaitOfHoursIsAnnouncedBeforeItStarts) {
  const std::string yaml =
      "chip: w33d0160\nsteps:\n- expect: {pins: {WFG: 1}}\n- repeat: {times: 10, steps: [wait: "
      "1d]}";
  EXPECT_THAT(run(yaml).err, HasSubstr("warning: v.yaml:4:37: waiting 864000 s will take roughly"));
  EXPECT_EQ(dispsim({"run", "--model", "golden", "v.yaml"}).err, "");
}

TEST_F(Vector, AFailedExpectationShowsWantedAgainstGot) {
  const std::string hello = "- init\n- data: Hello\n";
  expect_failed(run_steps(hello + "- expect: {text: [Help]}"), "v.yaml:5:3: at ");
  expect_failed(
      run_steps(hello + "- expect: {text: [Help]}"),
      "row 1 wanted \"Help\"\n              got    \"Hello\"\n                         ^");
  expect_failed(run_steps(hello + "- expect: {text: [Hello, '', extra]}"),
                "row 3 wanted \"extra\"");
  expect_failed(run_steps("- init\n- data: '-'\n- expect: {dots: ['#', '', '', '####']}"),
                "2 dots wrong");
  expect_failed(run_steps(hello + "- status: {address: 4}"), "address: wanted 0x04, got 0x05");
  expect_failed(run_steps(hello + "- command: 0x80\n- read: J"), "data: wanted 0x4A, got 0x48");
  expect_failed(run_steps("- wait_ready: 1ms"), "BF is still set after 1 ms");
  expect_failed(run_steps("- expect: {pins: {DB: 0}}"),
                "DB: wanted 0x00, got 0xFF from the RTL, which is not driving it");
  expect_failed(run_steps("- set: {RW: 1, E: 1}\n- expect: {pins: {DB: z}}"),
                "DB: wanted z, got 0x80");
  expect_failed(run_steps("- expect: {violation: data-hold}"), "wanted data-hold, got none");
  expect_failed(run_steps("- expect: {text: [], hints: []}"), "wanted [], got [display-off]");
}

TEST_F(Vector, AWrongPictureHasItsDifferingDotsMarked) {
  const std::string dark = std::string(61, '.') + "\n";
  write("p.dots", "#.#" + dark.substr(3) + repeated(dark, 15));
  const std::string start =
      "chip: sed1520\nconfig: {panel: 61x16}\nsteps:\n- init\n- data: [1, 1]\n";
  expect_failed(run(start + "- expect: {picture: p.dots}"), "\n        #Xo....");
  expect_refused(run(start + "- draw: absent.png"), "v.yaml:6:9: absent.png: cannot open it");
  expect_refused(run(start + "- draw: " + write("q.dots", "##\n#\n")),
                 "q.dots:2: this row has 1 dots");
  expect_refused(run(start + "- draw: " + write("q.dots", "##\n")), "is 2x1, and the panel 61x16");
}

TEST_F(Vector, AViolationThatNoStepExpectsFailsTheTest) {
  expect_failed(run_steps("- wait: 1ms\n- command: 0x38"),
                "violation write-while-busy at 1.0015 ms (v.yaml:4:3)");
}

TEST_F(Vector, DrawingTheScreenDoesNotChangeTheVerdict) {
  // The interface reset, at 28 ms, would fall in the frame that draws the screen.
  const std::string start = "chip: bc7278\nsteps: [bits: '1', wait: ";
  expect_passed(run(start + "20ms]"));
  expect_failed(run(start + "29ms]"), "violation command-cut-off");
}

TEST_F(Vector, SettingAtTimeZeroIsNoEdge) {
  expect_passed(run_steps("- set: {E: 1}\n- set: {E: 0}\n- wait: 1us\n- status: {busy: 1}"));
}

TEST_F(Vector, TheGoldenModelCrossesYearsAtOnce) {
  write("v.yaml",
        "chip: hd44780\nsteps: [init, {data: Hi}, {wait: 3650d}, {expect: {text: [Hi]}}]");
  expect_passed(dispsim({"run", "--model", "golden", "v.yaml"}));
  // 80 years are 20 whole cycles of 1,461 days, and 59 more days reach 29 February.
  write("v.yaml",
        "chip: w33d0160\nsteps: [set: {MS: 0}, wait: 29279d, wait: 754s, expect: {text: '   2 29   "
        "00 12 34  .'}]");
  expect_passed(dispsim({"run", "--model", "golden", "v.yaml"}));
}

}  // namespace
}  // namespace dispsim

// Traffic that our models had no part in making, against the screens that it is known to give.
#include <nlohmann/json.hpp>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

using nlohmann::json;

class Captures : public ProgramTest {
 protected:
  static json replay(const std::string& chip, const std::string& file,
                     const std::string& setting = "") {
    Strings arguments{"replay", "--json", "--chip", chip, file};
    if (!setting.empty()) arguments.push_back("--set=" + setting);
    const Outcome outcome = dispsim(arguments);
    expect_passed(outcome);
    json report = json::parse(outcome.out);
    EXPECT_EQ(report["chip"], chip);
    EXPECT_EQ(report["match"], true);
    return report;
  }

  static json example(const std::string& name, const std::string& setting = "") {
    return replay(name.substr(0, name.find('-')), source_file("examples/captures/" + name + ".vcd"),
                  setting);
  }

  static Strings text(const json& report) {
    Strings rows;
    for (const std::string& row : report["screen"]["text"].get<Strings>())
      rows.push_back(trim_right(row));
    return rows;
  }

  static Strings rules(const json& findings) {
    Strings names;
    for (const json& finding : findings) names.push_back(finding["rule"]);
    return names;
  }

  static std::vector<int> glyph(const json& report, std::size_t row, std::size_t column) {
    std::vector<int> bytes(8);
    for (std::size_t y = 0; y < bytes.size(); ++y) {
      const std::string dots = report["screen"]["dots"][8 * row + y];
      for (const char dot : dots.substr(5 * column, 5))
        bytes[y] = 2 * bytes[y] + (dot == '#' ? 1 : 0);
    }
    return bytes;
  }
};

TEST_F(Captures, Hd44780FourBit) {
  const json report = example("hd44780-16x2-4bit");
  EXPECT_EQ(report["screen"]["text"], json({"hello, world!   ", "21.5°C ①        "}));
  EXPECT_EQ(glyph(report, 1, 7), (std::vector{0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00}));
  EXPECT_EQ(rules(report["violations"]), Strings{});
  // The library waits 2 ms after Clear Display, and the datasheet gives 2.16 ms at 190 kHz.
  EXPECT_EQ(rules(report["hints"]), Strings{"slow-part"});
}

TEST_F(Captures, Hd44780EightBit) {
  const json report = example("hd44780-20x4-8bit", "panel=20x4");
  EXPECT_EQ(text(report), (Strings{"first row overflows", "then into the second",
                                   "into the third, and", "    row four"}));
  EXPECT_EQ(rules(report["violations"]), Strings{});
}

TEST_F(Captures, Hd44780NoWaitAfterClear) {
  const json report = example("hd44780-no-wait-after-clear");
  // Nine nibbles are lost, so the chip takes 57 26 17 47 57 26 53 A2 03 23. In ROM A00, 17H is
  // blank, A2H is a corner bracket, and 03H is a glyph that was never defined.
  EXPECT_EQ(text(report), (Strings{"W& GW&S｢ #", ""}));
  EXPECT_EQ(rules(report["violations"]), Strings{"write-while-busy"});
  EXPECT_THAT(report["violations"][0]["message"].get<std::string>(),
              testing::AllOf(HasSubstr("9 nibbles were dropped"), HasSubstr("after Clear Display"),
                             HasSubstr("garbled"), HasSubstr("Real parts may differ")));
}

TEST_F(Captures, Sed1520ShowsTheDriversOwnFrameBuffer) {
  const json report = example("sed1520-122x32");
  EXPECT_EQ(join(report["screen"]["dots"].get<Strings>(), "\n") + "\n",
            read(source_file("examples/captures/sed1520-122x32.dots")));
  EXPECT_EQ(rules(report["violations"]), Strings{});
}

TEST_F(Captures, Bc7278) {
  const json report = example("bc7278-number");
  EXPECT_EQ(report["screen"], json({{"text", {"123.5"}}, {"segments", {0x06, 0x5B, 0xCF, 0x6D}}}));
  EXPECT_EQ(rules(report["violations"]), Strings{});
}

TEST_F(Captures, TheReadmeShowsItsFirstExampleAsItRuns) {
  std::filesystem::create_directory_symlink(source_file("examples"), "examples");
  const Outcome outcome =
      dispsim({"replay", "--chip", "hd44780", "examples/captures/hd44780-no-wait-after-clear.vcd"});
  expect_passed(outcome);
  EXPECT_THAT(read(source_file("README.md")), HasSubstr(outcome.out));
}

// Real boards on a logic analyser, from the sigrok project's sigrok-dumps (display/hd44780).
class SigrokCaptures : public Captures {
 protected:
  void SetUp() override {
    Captures::SetUp();
    if (!std::filesystem::exists(DISPSIM_CAPTURES "/sigrok"))
      GTEST_SKIP() << "no " DISPSIM_CAPTURES "/sigrok";
  }

  static json board(const std::string& name, const Strings& rows, const std::string& setting = "") {
    json report = replay("hd44780", DISPSIM_CAPTURES "/sigrok/hd44780-" + name + ".vcd", setting);
    EXPECT_EQ(text(report), rows);
    EXPECT_THAT(rules(report["violations"]), Not(testing::Contains("write-while-busy")));
    return report;
  }
};

TEST_F(SigrokCaptures, Blink) { board("blink", {"hello, world!", ""}); }

TEST_F(SigrokCaptures, Power) {
  EXPECT_EQ(rules(board("power", {"", ""})["hints"]), Strings{"display-off"});
}

TEST_F(SigrokCaptures, Scroll) { board("scroll", {"d!", ""}); }

TEST_F(SigrokCaptures, ShiftCursor) { board("shiftcursor", {"Hello, World?", ""}); }

TEST_F(SigrokCaptures, CustomCharacter) {
  const json report = board("customcharacter", {"I ⓪ Arduino! ①", "    ③"});
  EXPECT_EQ(glyph(report, 0, 2), (std::vector{0x00, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00}));
}

TEST_F(SigrokCaptures, Test204) {
  board("test_204",
        {"0123456789!'\"$%&/()=", "abcdefghijklmnopqrst", "uvwxyzABCDEFGHIJKLMN",
         "OPQRSTUVWXYZ,;.:-_+*"},
        "panel=20x4");
}

TEST_F(SigrokCaptures, SessionsGiveWhatTheirVcdsDo) {
  for (const std::string name : {"reset-init-hello", "scroll", "test_204"}) {
    const std::string stem = DISPSIM_CAPTURES "/sigrok/hd44780-" + name;
    const auto report = [&](const std::string& extension) {
      const Outcome outcome =
          dispsim({"replay", "--json", "--chip=hd44780", "--model=golden", stem + extension});
      expect_passed(outcome);
      return outcome.out;
    };
    EXPECT_EQ(report(".sr"), report(".vcd"));
  }
}

TEST_F(SigrokCaptures, ResetInitHello) {
  const json report = board("reset-init-hello", {"Hello LCD", "00unter 0x0"});
  EXPECT_THAT(rules(report["violations"]), testing::Contains("invalid-ddram-address"));
}

}  // namespace
}  // namespace dispsim

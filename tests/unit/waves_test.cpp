// The golden model's registers in the waves, and the waves' formats.
#include "tests/unit/program.h"

namespace dispsim {
namespace {

class WaveFiles : public ProgramTest {
 protected:
  static Outcome run_hello(const std::string& format) {
    return dispsim(
        {"run", "--waves", ".", "--waves-format", format,
         write("v.yaml",
               "{chip: hd44780, steps: [init, data: 'Hi ', set: {E: 1}, "
               "wait: 9ns, set: {E: 0}, wait: 1ms, expect: {violation: e-pulse-width}]}")});
  }
  static Outcome replay(const std::string& file) {
    return dispsim({"replay", "--chip", "hd44780", "--power-on", file});
  }
};

TEST_F(WaveFiles, ShowEachWriteEvenIfItChangesNothing) {
  expect_passed(run_hello("vcd"));
  const std::string waves = read("hd44780-v.vcd");
  EXPECT_THAT(waves, HasSubstr("$scope module state $end"));
  EXPECT_THAT(waves, HasSubstr(R"(sDDRAM[01H]\040=\04069H )"));
  EXPECT_THAT(waves, HasSubstr(R"(sDDRAM[02H]\040=\04020H )"));
}

TEST_F(WaveFiles, EveryFormatReplaysAndIsViewedAlike) {
  expect_passed(run_hello("vcd"));
  expect_passed(run_hello("fst"));
  ASSERT_EQ(std::system("gzip -k hd44780-v.vcd && vcd2fst -c hd44780-v.vcd wrapped.fst >/dev/null"),
            0);
  EXPECT_LT(10 * std::filesystem::file_size("hd44780-v.fst"),
            std::filesystem::file_size("hd44780-v.vcd"));

  expect_passed(dispsim({"view", "hd44780-v.vcd", "--layout", "plain.gtkw"}));
  EXPECT_THAT(read("plain.gtkw"), HasSubstr("[timestart]"));
  for (const char* file : {"hd44780-v.fst", "hd44780-v.vcd.gz", "wrapped.fst"}) {
    expect_says(replay(file), {"│Hi ", "e-pulse-width"});
    expect_passed(dispsim({"view", file, "--layout", "other.gtkw"}));
    EXPECT_EQ(read("other.gtkw"), read("plain.gtkw")) << file;
  }
}

TEST_F(WaveFiles, ADamagedOneIsRefused) {
  expect_passed(run_hello("vcd"));
  expect_passed(run_hello("fst"));
  ASSERT_EQ(std::system(
                "gzip hd44780-v.vcd && truncate -s 9000 hd44780-v.vcd.gz && truncate -s 400 *.fst"),
            0);
  expect_refused(replay("hd44780-v.vcd.gz"), "cut off");
  expect_refused(replay("hd44780-v.fst"), "fst2vcd failed");
  expect_refused(dispsim({"run", "--waves-format", "lxt", "v.yaml"}), "unknown format");
}

TEST_F(WaveFiles, TheReasonComesStraightAfterFail) {
  const Outcome blank = run("{chip: hd44780, steps: [init, expect: {text: [A]}]}");
  expect_failed(blank, "the text differs");
  EXPECT_THAT(blank.out, Not(HasSubstr("┌")));
  const Outcome drawn = run("{chip: hd44780, steps: [init, data: B, expect: {text: [A]}]}");
  EXPECT_LT(drawn.out.find("the text differs"), drawn.out.find("│B"));
  EXPECT_THAT(drawn.out, HasSubstr("│B"));
}

}  // namespace
}  // namespace dispsim

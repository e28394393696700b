// No file is lost, and a run that could not judge its host says so.
#include <fmt/core.h>
#include <sys/resource.h>

#include <csignal>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

namespace fs = std::filesystem;

constexpr const char* kHello = "chip: hd44780\nsteps: [init, data: Hi]\n";

class OutputFiles : public ProgramTest {
 protected:
  static std::ptrdiff_t files_here() { return std::distance(fs::directory_iterator("."), {}); }
};

TEST_F(OutputFiles, NeverReplaceAnotherKindOfFile) {
  const std::string capture = source_file("examples/captures/hd44780-16x2-4bit.vcd");
  write("a.yaml", kHello);
  write("no-ending", kHello);
  fs::copy(capture, "hd44780-b.vcd");
  expect_refused(dispsim({"run", "--junit", "a.yaml", write("b.yaml", kHello)}), "holds a vector");
  expect_refused(dispsim({"run", "--html", "no-ending", "b.yaml"}), "holds a vector");
  expect_refused(dispsim({"run", "--waves", ".", "b.yaml"}), "holds a capture");
  for (const char* option : {"--save", "--png", "--gif"})
    expect_refused(dispsim({"replay", "--chip", "hd44780", option, "hd44780-b.vcd", capture}),
                   "holds a capture");
  EXPECT_EQ(read("a.yaml"), kHello);
  EXPECT_EQ(read("hd44780-b.vcd"), read(capture));

  for (int run = 0; run < 2; ++run) {
    expect_passed(
        dispsim({"run", "--junit", "j.xml", "--html", "h.html", "--waves", "w", "b.yaml"}));
    expect_passed(dispsim({"replay", "--chip", "hd44780", "--save", "a.yaml", capture}));
  }
}

TEST_F(OutputFiles, AFailureOrAFullDiskLeavesTheOldFile) {
  const std::string capture = read(source_file("examples/captures/hd44780-16x2-4bit.vcd"));
  const auto save = [](const std::string& file) {
    return dispsim({"replay", "--chip", "hd44780", "--save", "old.yaml", file});
  };
  write("old.yaml", kHello);
  expect_refused(save(write("bad.vcd", capture + "#1\n")), "time runs backwards");

  write("good.vcd", capture);
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{1000, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const Outcome full = save("good.vcd");
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  expect_refused(full, "old.yaml: cannot write it");
  EXPECT_EQ(read("old.yaml"), kHello);
  EXPECT_EQ(files_here(), 3);
}

TEST_F(OutputFiles, ALinkIsWrittenThrough) {
  fs::create_symlink(write("real.xml", "old"), "link.xml");
  expect_passed(dispsim({"run", "--junit", "link.xml", write("v.yaml", kHello)}));
  EXPECT_TRUE(fs::is_symlink("link.xml"));
  EXPECT_THAT(read("real.xml"), HasSubstr("<testsuite"));
}

TEST_F(OutputFiles, ControlCharactersAreEscaped) {
  const Outcome outcome = run(R"(chip: hd44780
name: "a\e[2K\rpass\npass\x9B"
checks: "\e[8m"
steps: [init, expect: {text: ["\a"]}])");
  expect_failed(outcome, R"(a\x1B[2K\x0Dpass\x0Apass\u009B)");
  EXPECT_EQ(outcome.out.find_first_of("\x1B\r\a"), std::string::npos);
  expect_refused(dispsim({"run", "no\x1B[8m.yaml"}), R"(no\x1B[8m.yaml)");
}

using Skipping = ProgramTest;

TEST_F(Skipping, NoTestOrStepIsLeftOutInSilence) {
  for (const char* folder : {"all", "all/.hidden", "other"}) fs::create_directory(folder);
  for (const char* file : {"all/a.yaml", "all/.hidden/b.yaml", "other/c.yaml"}) write(file, kHello);
  write("all/.tool.yaml", "setting: 1\n");
  fs::create_directory_symlink("../other", "all/linked");
  fs::create_directory_symlink(".", "all/loop");
  const Outcome outcome = dispsim({"run", "all"});
  expect_says(outcome, {"2 passed"});
  EXPECT_EQ(outcome.err,
            "warning: all/.hidden: it is hidden, so it is left out; name it to run it\n");

  expect_failed(run("chip: hd44780\nsteps:\n  - init  # a note\r  - expect: {text: A}\r"),
                "v.yaml:4");
  expect_passed(
      run("{chip: hd44780, steps: [init, data: !!int 65, data: !!str 65, expect: {text: A65}]}"));
}

class Doubts : public ProgramTest {
 protected:
  static Outcome replay(const std::string& file, Strings options = {}) {
    options.insert(options.begin(), {"replay", "--chip", "hd44780", file});
    return dispsim(options);
  }
  static std::string of_case(const std::string& name) { return source_file("tests/cases/" + name); }

  // It shows the text, names the doubt, and does not pass --strict.
  static void expect_doubted(const std::string& file, const std::string& doubt) {
    const Outcome outcome = replay(file);
    expect_passed(outcome);
    expect_says(outcome, {"│Hi", doubt, "not judged"});
    expect_failed(replay(file, {"--strict"}), doubt);
  }

  // Writes "Hi" with a strobe every 1,000 units, and `middle` before the last.
  static std::string dump(const std::string& timescale, const std::string& middle = "") {
    std::string text = "$timescale " + timescale +
                       " $end $var wire 1 r RS $end $var wire 1 e E $end $var wire 8 d DB $end "
                       "$enddefinitions $end #0 0r 0e b0 d\n";
    int time = 0;
    for (const int word : {0x38, 0x0C, 0x100 + 'H', 0x100 + 'i'}) {
      if (word == 0x100 + 'i') text += middle;
      time += 1000;
      text += fmt::format("#{} {}r b{:b} d #{} 1e #{} 0e\n", time, word >> 8, word & 0xFF,
                          time + 10, time + 20);
    }
    return write("dump.vcd", text);
  }
};

TEST_F(Doubts, ATimeBaseThatCannotBeRight) {
  expect_doubted(dump("1s"), "the time base cannot be right");
  expect_failed(replay(dump("1ps"), {"--strict"}), "the time base cannot be right");
  expect_passed(replay(dump("1ms"), {"--strict"}));
  const std::string strobes = of_case("readers/short-strobes.vcd");
  expect_refused(replay(strobes, {"--sample-rate", "24"}), "correct --sample-rate");
  expect_refused(replay(of_case("readers/sigrok-git-dedup.csv")), "the rows' numbers");
}

TEST_F(Doubts, AGapInADump) {
  expect_doubted(dump("1us", "#3100 $dumpoff $end #3200 $dumpon $end\n"),
                 "a gap from 3.1 ms to 3.2 ms");
  expect_passed(replay(dump("1us", "#3100 $dumpoff $end $dumpon $end\n"), {"--strict"}));
}

TEST_F(Doubts, RoundedTimesBreakNoRuleOfOurOwnClock) {
  expect_doubted(of_case("readers/i2c-rounded-times.csv"), "may have rounded the times");
}

TEST_F(Doubts, OrdinaryExportsAreRead) {
  for (const std::string name : {"readers/i2c-8bit-with-compass.csv",
                                 "readers/i2c-decimal-after-scan.csv", "readers/logic1-results.csv",
                                 "readers/logic2-iso-times.csv", "wiring/sf_d-beside-data.vcd"}) {
    const Outcome outcome = replay(of_case(name));
    expect_passed(outcome);
    expect_says(outcome, {"│Hi ", "no rule broken"});
  }
}

}  // namespace
}  // namespace dispsim

// Small inputs that each stand for a kind of fault met with real drivers, dumps and bug reports.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

using testing::ElementsAre;

class Cases : public ProgramTest {
 protected:
  static std::string file(const std::string& name) { return source_file("tests/cases/" + name); }

  static Outcome replay(const std::string& name, Strings options = {},
                        const std::string& chip = "hd44780") {
    options.insert(options.begin(), {"replay", "--chip", chip,
                                     name.find('/') == std::string::npos ? name : file(name)});
    return dispsim(options);
  }

  static void expect_hi(const Outcome& outcome) {
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("│Hi              │"));
    EXPECT_THAT(outcome.out, HasSubstr("no rule broken"));
  }

  // The column of each letter F's stem.
  static std::vector<std::size_t> letters(const Outcome& outcome) {
    expect_passed(outcome);
    const auto report = nlohmann::json::parse(outcome.out);
    EXPECT_TRUE(report["violations"].empty());
    const std::string bottom = report["screen"]["dots"][6];
    std::vector<std::size_t> stems;
    for (std::size_t x = 0; x < bottom.size(); ++x) {
      if (bottom[x] == '#') stems.push_back(x);
    }
    return stems;
  }

  static std::string simulate(const std::string& bench, const std::string& defines) {
    const std::string command = fmt::format("iverilog -o tb -DOUT='\"x.vcd\"' {} {} && vvp tb >log",
                                            defines, shell_word(file(bench)));
    EXPECT_EQ(std::system(command.c_str()), 0);
    return "x.vcd";
  }
};

TEST_F(Cases, DumpsNeedNoFlags) {
  for (const std::string name :
       {"bus-in-two-scopes.vcd", "every-pin-twice.vcd", "ghdl.vcd", "host-side-data.vcd",
        "stray-rw.vcd", "modelsim-bits.vcd", "data-named-0-to-3.csv"})
    expect_hi(replay("wiring/" + name));
  EXPECT_THAT(replay("wiring/stray-rw.vcd").err, HasSubstr("tb.i2c.rw looks like a pin"));
}

TEST_F(Cases, EachSuggestedCommandWorksWhenPasted) {
  for (const std::string name :
       {"wiring/sf_d.vcd", "wiring/default-names.vcd", "wiring/port-slice.vcd",
        "readers/logic1-hex.csv", "readers/rigol.csv"})
    expect_hi(pasted(replay(name)));
  expect_hi(pasted(replay("wiring/default-names.vcd", {"--map", "E=D1"})));
  EXPECT_THAT(letters(pasted(replay("wiring/sed-80-bus-tied.vcd", {"--json"}, "sed1520"))),
              ElementsAre(0, 61));
  expect_says(pasted(replay("diagnoses/sed-unbonded-columns.vcd", {}, "sed1520")),
              {"clock=aa", "column 76 of page 0, which has no segment"});
}

TEST_F(Cases, APortIsSliced) {
  expect_hi(replay("wiring/port-slice.vcd",
                   {"--map=RS=PORTB[0]", "--map=E=PORTB[1]", "--map=DB[7:4]=PORTB[5:2]"}));
}

TEST_F(Cases, AnUnusedSelectIsWarnedOf) {
  EXPECT_THAT(replay("wiring/sed-one-select.vcd", {"--set=clock=aa"}, "sed1520").err,
              HasSubstr("m.CS looks like a pin"));
}

TEST_F(Cases, OneSelectFeedsTwoChips) {
  EXPECT_THAT(letters(replay("wiring/sed-one-select.vcd",
                             {"--json", "--set=clock=aa", "--set=mirror=1", "--map=E=!E",
                              "--map=CS1=!CS", "--map=CS2=CS"},
                             "sed1520")),
              ElementsAre(0, 61));
}

TEST_F(Cases, ABackpackNeedsNoFlags) {
  for (const std::string name : {"boards/backpack.vcd", "boards/backpack-decoded.csv"}) {
    const Outcome outcome = replay(name);
    expect_hi(outcome);
    expect_says(outcome, {"address: 27H, taken from the traffic"});
    EXPECT_THAT(outcome.out, Not(HasSubstr("hint")));
  }
}

TEST_F(Cases, OtherGlassShowsItsLetters) {
  EXPECT_THAT(
      letters(replay("boards/sed-mirrored-glass.vcd", {"--json", "--set=mirror=all"}, "sed1520")),
      ElementsAre(0, 61));
  EXPECT_THAT(letters(replay("boards/sed-120x32.vcd", {"--json", "--set=panel=120x32"}, "sed1520")),
              ElementsAre(56, 60));
}

TEST_F(Cases, EachAnalysersTimesAreHonoured) {
  expect_says(replay("readers/bc-idle-tail.vcd", {}, "bc7278"), {"violation command-cut-off"});
  expect_says(replay("readers/dsview.csv"), {"13 more of e-pulse-width", "14 violations"});
  EXPECT_THAT(replay("readers/32mhz.csv").err, HasSubstr("31.25 ns"));
  expect_hi(replay("readers/32mhz.csv"));
  expect_hi(replay("readers/pico.csv"));
  expect_hi(replay("readers/logic1-sample.csv", {"--sample-rate=24MHz"}));
  expect_hi(replay("readers/no-samplerate.sr", {"--sample-rate=1MHz"}));
  expect_refused(replay("readers/dsview.dsl"), "in DSView, choose File, Export");
}

TEST_F(Cases, VectorsAreReadAsMeantOrRefused) {
  const auto run_case = [](const std::string& name) {
    return dispsim({"run", file("readers/" + name)});
  };
  expect_refused(run_case("mistyped-first-line.yaml"), ":1:1: this line looks like an entry");
  expect_refused(run_case("tagquote.yaml"), "this quote is never closed");
  expect_refused(run_case("alias-text.yaml"), "limit of 100 MB of text");
  expect_passed(run_case("textblock.yaml"));
  expect_passed(run_case("interlaced16.yaml"));
  expect_failed(dispsim({"run", file("diagnoses/sed-150-short-strobes.yaml")}),
                "and 149 more of pulse-width");

  EXPECT_EQ(dispsim({"run", file("readers/junit"), "--junit=j.xml"}).status, 1);
  EXPECT_THAT(read("j.xml"),
              testing::AllOf(HasSubstr("a/smoke.yaml:1)\""), HasSubstr("b/smoke.yaml:1)\"")));
}

TEST_F(Cases, EachMistakeIsNamed) {
  const auto diagnose = [](const std::string& name, const Strings& options = {}) {
    return replay("diagnoses/" + name + ".vcd", options);
  };
  expect_says(diagnose("slow-part"), {"hint slow-part", "Wait 2.2 ms"});
  expect_says(diagnose("glyph-code-into-cgram"), {"AC was left in CGRAM"});
  expect_says(diagnose("past-split-row", {"--set=panel=16x1-split"}),
              {"8 characters from 08H", "its right half is 40H-47H"});
  expect_says(diagnose("one-line-mode"), {"hint one-line-mode"});
  expect_says(diagnose("extra-nibble"), {"nibble-slip at 58.81 ms", "1 hint of half-byte"});
  expect_says(diagnose("interleaved-init", {"--power-on"}),
              {"violation init-wait", "violation write-while-busy"});
  expect_says(diagnose("no-power-on-wait"), {"try --power-on"});
  expect_says(diagnose("x-at-write"), {"hint unknown-level at 20.3015 ms"});
  expect_says(diagnose("poll-never-answered"), {"hint read-unanswered"});
  expect_says(diagnose("stub-says-ready"),
              {"the capture read BF=0 where the chip gives 1", "led to 1 hint of display-off"});
  expect_says(diagnose("e-starts-undefined"), {"violation data-hold at 19.01 ms"});
  EXPECT_THAT(diagnose("e-starts-undefined").out, Not(HasSubstr("hint")));
}

TEST_F(Cases, AVideoSourcesMistakesAreNamed) {
  const Strings golden{"--model=golden"};
  expect_says(replay(simulate("wiring/hx-source.v", ""), golden, "hx8218"),
              {"hint held-in-reset", "no rule broken"});
  const Outcome tied = replay("x.vcd", {"--model=golden", "--tie=RESET=1"}, "hx8218");
  expect_says(tied, {"Only the first time is counted", "1 violation"});
  EXPECT_THAT(tied.out, Not(HasSubstr("hint")));
  expect_says(replay(simulate("wiring/hx-source.v", "-DNO_RST -DDE_ONLY"), golden, "hx8218"),
              {"never moved", "no DE-only mode"});
  expect_says(replay(simulate("diagnoses/hx-late-porch.v", "-DNO_RST"), golden, "hx8218"),
              {"30 clocks late and 3 lines late"});
}

TEST_F(Cases, AProgressiveStreamIsNamed) {
  std::string line("\xFF\0\0\x9D", 4);  // EAV and SAV with F=0
  line += repeated("\x80\x10", 140) + std::string("\xFF\0\0\x80", 4) + repeated("\x80\x10", 720);
  expect_says(replay(write("a.656", repeated(line, 642)), {"--model=golden"}, "hx8218"),
              {"input=ccir656", "F has not changed"});
  EXPECT_THAT(replay(write("b.656", repeated(line, 630)), {"--model=golden"}, "hx8218").out,
              Not(HasSubstr("F has not changed")));
}

}  // namespace
}  // namespace dispsim

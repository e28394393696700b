// What a user is told of a fault, and where the waves then open.
#include "sim/chips/bc7278/board.h"
#include "sim/chips/hx8218/board.h"
#include "sim/chips/sed1520/board.h"
#include "sim/chips/w33d0160/board.h"
#include "tests/unit/broken_model.h"

namespace dispsim {
namespace {

// One bit of an output is wrong while some bits of another have these levels.
Fault wrong_while(std::size_t output, int bit, std::size_t other, std::uint64_t levels) {
  return [=](std::uint64_t /*ticks*/, Outputs& outputs) {
    if (outputs[other] == levels) outputs[output] ^= std::uint64_t{1} << bit;
  };
}

// The pin's place comes from the panel's wiring, and the screen's from the dots that it drew.
TEST_F(BrokenModel, NamesThePinAndTheCellThatItDraws) {
  const ChipTypes chips = broken(wrong_while(hd44780::kSeg, 12, hd44780::kCom, 1 << 10));
  const Outcome outcome = dispsim({"run", vector(), "--html", "r.html"}, chips);
  expect_failed(outcome,
                "SEG13 is 1 in the RTL and 0 in the golden model. It draws row 2, column 3: dot 3 "
                "of its dot row 3.");
  expect_says(outcome, {"one dot differs: in row 2, column 3", "RTL:\n      ┌", "│  \uFFFD ",
                        "golden model:\n      ┌"});
  EXPECT_THAT(
      read("r.html"),
      testing::ContainsRegex("First mismatch.*SEG13.*<figcaption>RTL.*<figcaption>Golden model"));
  expect_says(dispsim({"run", vector(), "--json"}, chips),
              {"\"details\": [", "\"difference\": \"one dot"});
}

TEST_F(BrokenModel, NamesTheDigitOrTheDotOnEachOtherPanel) {
  const auto report = [](const ChipType& chip, const std::string& rest, const Fault& fault) {
    return dispsim({"run", write("v.yaml", "{chip: " + chip.name + ", " + rest + "}")},
                   broken(fault, {}, chip));
  };
  expect_says(report(bc7278::chip(), "steps: [wait: 50ms]",
                     wrong_while(bc7278::kSeg, 2, bc7278::kDig, 0b1011)),
              {"It draws segment C of digit 3.", "one digit differs: digit 3"});
  expect_says(report(w33d0160::chip(), "steps: [wait: 200ms]",
                     wrong_while(w33d0160::kSeg, 37, w33d0160::kCom, 2)),
              {"SEG38 is 0", "It draws segment G of digit 2.", "one digit differs: digit 2"});
  const std::size_t slave = sed1520::kFirstDrive + 2;
  expect_says(
      report(sed1520::chip(), "config: {mirror: 2}, steps: [wait: 100ms]",
             wrong_while(slave, 4, slave + 1, 1)),
      {"U2_SEG4 is 1", "It draws the dot at x=117, y=31.", "one dot differs: at x=117, y=31"});
}

TEST_F(BrokenModel, NamesThePixel) {
  // The 51st pixel of the 101st line is wrong.
  class OnePixel final : public WrappedModel {
   public:
    using WrappedModel::WrappedModel;
    void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
      real().set_inputs(inputs, outputs);
      const bool high = (inputs.chips[0] & hx8218::kDclk.mask()) != 0;
      if (!std::exchange(high_, high) && high && outputs[hx8218::kPe] != 0) {
        lines_ += outputs[hx8218::kSth] != 0 ? 1 : 0;
        pixels_ = outputs[hx8218::kSth] != 0 ? 1 : pixels_ + 1;
      }
      if (lines_ == 101 && pixels_ == 51) outputs[hx8218::kPixel] ^= 1 << 15;
    }

   private:
    int lines_ = 0;
    int pixels_ = 0;
    bool high_ = false;
  };
  ChipType chip = hx8218::chip();
  chip.make_board = [make = chip.make_board](const Config& config) {
    Board board = make(config);
    wrap_core<OnePixel>(board);
    return board;
  };
  expect_says(
      dispsim({"run", source_file("examples/vectors/bars.yaml")}, {chip}),
      {"It draws the green of the pixel at x=50, y=100.", "one pixel differs: at x=50, y=100"});
}

TEST_F(BrokenModel, ShowsNoScreensForAFaultThatCannotBeSeen) {
  const Outcome outcome = dispsim({"run", vector()}, broken(flip(hd44780::kDbOut, 50'000)));
  expect_failed(outcome, "mismatch on DB");
  EXPECT_THAT(outcome.out, Not(HasSubstr("RTL:")));
}

TEST_F(BrokenModel, TheViewOpensAtTheMismatch) {
  expect_failed(dispsim({"run", vector()}, broken(flip(hd44780::kSeg, 50'000))), "mismatch on SEG");
  expect_passed(dispsim({"view", "waves/hd44780-v.vcd", "--layout", "a.gtkw"}));
  EXPECT_THAT(
      read("a.gtkw"),
      testing::ContainsRegex(
          "\\[timestart\\] 1999[0-9]{5}\n\\*-[0-9.]+ 200000063 .*"
          "Where the models differ.*RTL SEG1\\} \\(39\\)dispsim.rtl.SEG.*golden SEG1\\}.*-Host"));
  EXPECT_THAT(read("waves/hd44780-v.vcd"), HasSubstr("s\"A\"\\040\"\" "));
}

using FaultWaves = ProgramTest;

TEST_F(FaultWaves, TheViewOpensAtTheViolationThatWasNotExpected) {
  write("v.yaml",
        R"({chip: hd44780, steps: [wait: 20ms, set: {DB: 0x0C, E: 1}, wait: 50ns, set: {E: 0},
      expect: {violation: e-pulse-width}, wait: 1ms, set: {E: 1}, wait: 70ns, set: {E: 0}]})");
  expect_failed(dispsim({"run", "v.yaml"}), "e-pulse-width at 21.00012 ms");
  const std::string vcd = read("waves/hd44780-v.vcd");
  EXPECT_THAT(vcd, testing::ContainsRegex("#20000050\n[^#]*s1\\.\\\\040e-pulse-width:.*s2\\."));
  expect_passed(dispsim({"view", "waves/hd44780-v.vcd", "--layout", "a.gtkw"}));
  EXPECT_THAT(read("a.gtkw"), HasSubstr(" 21000120 -1"));
}

TEST_F(FaultWaves, AWindowOfALongRun) {
  write("v.yaml", "{chip: w33d0160, steps: [set: {MS: 0}, wait: 10s]}");
  for (const char* model : {"both", "golden"}) {
    expect_passed(dispsim({"run", "v.yaml", "--model", model, "--waves", ".", "--waves-from",
                           "5.5s", "--waves-to", "5.6s"}));
    const std::string vcd = read("w33d0160-v.vcd");
    EXPECT_EQ(vcd.find("\n#"), vcd.find("\n#5500000000\n"));
    EXPECT_EQ(vcd.rfind("\n#"), vcd.find("\n#5600000000\n"));
    EXPECT_THAT(vcd, HasSubstr("00\\04005"));
    EXPECT_LT(vcd.size(), 1'000'000U);
  }
  EXPECT_THAT(dispsim({"run", "v.yaml", "--waves", ".", "--waves-from", "11s"}).err,
              HasSubstr("they are empty"));
  expect_refused(
      dispsim({"run", "v.yaml", "--waves", ".", "--waves-from", "2s", "--waves-to", "1s"}),
      "later than");
  expect_refused(dispsim({"run", "v.yaml", "--waves-from", "2s"}), "requires --waves");
}

}  // namespace
}  // namespace dispsim

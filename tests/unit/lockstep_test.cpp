// The bench must catch a model that is wrong. These tests break one side on purpose.
#include "sim/chips/bc7278/board.h"
#include "sim/chips/hd44780/board.h"
#include "sim/chips/hx8218/board.h"
#include "sim/parts/lcd_glass.h"
#include "tests/unit/broken_model.h"

namespace dispsim {
namespace {

TEST_F(BrokenModel, NamesTheSignalAndTimeOfAFaultLastingOneTick) {
  const Strings outputs{"DB", "COM", "SEG", "M", "CL1", "CL2", "D"};
  for (std::size_t output = 0; output < outputs.size(); ++output) {
    const Outcome outcome = dispsim({"run", vector()}, broken(flip(output, 50'000)));
    expect_failed(outcome,
                  "v.yaml:6:3: at 200.000063 ms, in 'wait': mismatch on " + outputs[output] + ":");
    EXPECT_THAT(outcome.out, HasSubstr("Write 41H 'A'"));
  }
}

TEST_F(BrokenModel, CatchesTheGoldenModelTooAndWithEveryCycle) {
  const std::string report =
      "at 200.000063 ms, in 'wait': mismatch on CL1: the RTL has 0, the golden model 1";
  const ChipTypes chips = broken({}, flip(hd44780::kCl1, 50'000));
  expect_failed(dispsim({"run", vector()}, chips), report);
  expect_failed(dispsim({"run", "--every-cycle", vector()}, chips), report);
}

TEST_F(BrokenModel, EachModelRunsAlone) {
  expect_passed(
      dispsim({"run", "--model", "golden", vector()}, broken(flip(hd44780::kCl1, 50'000))));
  expect_passed(
      dispsim({"run", "--model", "rtl", vector()}, broken({}, flip(hd44780::kCl1, 50'000))));
}

TEST_F(BrokenModel, AFailureLeavesAWindowOfWaves) {
  const Outcome outcome = dispsim({"run", vector()}, broken(flip(hd44780::kSeg, 50'000)));
  expect_failed(outcome, "waves: dispsim view waves/hd44780-v.vcd");
  const std::string vcd = read("waves/hd44780-v.vcd");
  // Two looks at the screen of 9,300 ticks each, 74.4 ms, come before the failure.
  EXPECT_EQ(vcd.find("\n#"), vcd.find("\n#125600063\n"));
  EXPECT_THAT(vcd, HasSubstr("$var wire 1 ~~~~1 mismatch $end"));
  const std::size_t flag = vcd.find("\n1~~~~1\n");
  EXPECT_EQ(vcd.rfind("\n#", flag), vcd.find("\n#200000063\n"));
}

TEST_F(BrokenModel, AReplayReportsAMismatchInCaptureTime) {
  const Outcome outcome = dispsim({"replay", "--chip", "hd44780", "--set", "fosc=250kHz", "--json",
                                   source_file("examples/captures/hd44780-16x2-4bit.vcd")},
                                  broken(flip(hd44780::kSeg, 10'000)));
  expect_failed(outcome, "\"match\": false");
  // The capture starts 15 ms + 2,700 ticks = 25.8 ms after power-on, and tick 10,000 is at 40 ms.
  EXPECT_THAT(outcome.out, HasSubstr("\"time_ns\": 14200063"));
}

TEST_F(BrokenModel, ThePictureComesFromTheDrivePins) {
  write("v.yaml",
        "chip: hd44780\nsteps: [init, {data: 0123456789AB}, {expect: {text: [0123456789AB]}}]");
  const Fault cut_d = [](std::uint64_t, Outputs& outputs) { outputs[hd44780::kD] = 0; };
  expect_failed(dispsim({"run", "--model", "rtl", "v.yaml"}, broken(cut_d)), "got    \"01234567\"");
}

TEST_F(BrokenModel, ThePanelRefusesNetDc) {
  const Fault stuck = [](std::uint64_t, Outputs& outputs) { outputs[hd44780::kM] = 0; };
  expect_failed(dispsim({"run", vector()}, broken(stuck, stuck)), "net DC on the glass");
}

TEST_F(BrokenModel, TheLedPanelRefusesTwoDigitsAtOnce) {
  const Fault shorted = [](std::uint64_t, Outputs& outputs) { outputs[bc7278::kDig] &= 0xE; };
  write("v.yaml", "chip: bc7278\nsteps: [wait: 14ms]");
  expect_failed(dispsim({"run", "--model", "rtl", "v.yaml"}, broken(shorted, {}, bc7278::chip())),
                "two digits are on at once");
}

class BrokenTft : public BrokenModel {
 protected:
  static Outcome run_with(const Fault& fault, const std::string& steps) {
    write("v.yaml", "chip: hx8218\nsteps: [" + steps + "]");
    return dispsim({"run", "--fail-fast", "--model", "rtl", "v.yaml"},
                   broken(fault, {}, hx8218::chip()));
  }
};

TEST_F(BrokenTft, AnStvOneLineLateMovesThePictureUpOneRow) {
  // The border's bottom row is then on row 238, and its top row is lost.
  const Fault late = [oev = false, before = false, stv = false](std::uint64_t,
                                                                Outputs& outputs) mutable {
    if (!std::exchange(oev, outputs[hx8218::kOev] != 0) && oev)
      stv = std::exchange(before, outputs[hx8218::kStv] != 0);
    outputs[hx8218::kStv] = stv ? 1 : 0;
  };
  expect_passed(run_with(late,
                         "video: {picture: border}, expect: {pixels: [[5, 0, 0], [0, 0, 0xFFFFFF], "
                         "[5, 238, 0xFFFFFF]]}"));
  expect_failed(run_with(late, "video: {picture: border}, expect: {pixels: [[5, 0, 0xFFFFFF]]}"),
                "pixel 5, 0: wanted 0xFFFFFF, got 0x000000");
}

TEST_F(BrokenTft, EachRowsPolarityIsChecked) {
  const Fault stuck = [](std::uint64_t, Outputs& outputs) { outputs[hx8218::kPol] = 1; };
  expect_failed(run_with(stuck, "video: {}"), "rows 1 and 2 of the scan have the same polarity");

  // Flipping on every line of a 262-line field gives each row the same sign for ever.
  const Fault plain = [ckv = false, pol = false](std::uint64_t, Outputs& outputs) mutable {
    if (!std::exchange(ckv, outputs[hx8218::kCkv] != 0) && ckv) pol = !pol;
    outputs[hx8218::kPol] = pol ? 1 : 0;
  };
  expect_failed(run_with(plain, "video: {fields: 2}"), "the same polarity as in the last field");
}

TEST_F(BrokenModel, FuzzShrinksAMismatchToAVectorThatRunReplays) {
  // A core that gets one status wrong: BF set, with AC at 05H.
  const ChipTypes chips = broken([](std::uint64_t, Outputs& outputs) {
    if (outputs[hd44780::kDbOut] == two_way_output(0x85, 0xFF)) outputs[hd44780::kDbOut] ^= 1;
  });
  const Strings command{"fuzz", "--chip", "hd44780", "--seed", "7", "--set", "panel=16x2"};
  const Outcome outcome = dispsim(command, chips);
  expect_failed(outcome, "mismatch on DB: the RTL has 0x84, the golden model 0x85");
  EXPECT_EQ(dispsim(command, chips).out, outcome.out);

  const std::string file(trim(outcome.out.substr(outcome.out.rfind(' '))));
  EXPECT_LT(std::ranges::count(read(file), '\n'), 40) << read(file);
  expect_failed(dispsim({"run", file}, chips), "mismatch on DB");
  expect_passed(dispsim(command));
}

TEST(LcdGlass, EvenASlightImbalanceBuildsUp) {
  const auto scan = [](std::uint64_t positive) {
    LcdGlass glass(2, 200);
    for (std::uint64_t row = 0; row < 1000; ++row) {
      glass.drive(100 * row, 1U << row % 2, {}, true);
      glass.drive(100 * row + positive, 1U << row % 2, {}, false);
    }
  };
  EXPECT_NO_THROW(scan(50));
  EXPECT_THROW(scan(51), PanelFault);
}

}  // namespace
}  // namespace dispsim

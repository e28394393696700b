// Rings, runts and the core's clock rate, where a vector cannot say all that must hold.
#include <fmt/core.h>

#include "sim/fuzz/hd44780/hosts.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

using RealPins = ProgramTest;

// Whether a clock sees a runt depends on where it falls. The checker must go the same way as the
// screen: it reports a slip exactly when the text is garbled.
TEST_F(RealPins, TheCheckerAndTheModelsAgreeOnEveryRunt) {
  int slips = 0;
  for (int phase = 0; phase < 21; ++phase) {
    const Outcome outcome = run(fmt::format(
        "chip: hd44780\nsteps: [init: {{bus: 4}}, wait: {}ns, set: {{E: 1}}, wait: 10ns, "
        "set: {{E: 0}}, wait: 1us, data: Hi]",
        phase));
    expect_failed(outcome, "e-pulse-width");
    EXPECT_THAT(outcome.out, Not(HasSubstr("mismatch on")));
    const bool slipped = outcome.out.find("nibble-mismatch") != std::string::npos;
    EXPECT_EQ(outcome.out.find("│Hi ") == std::string::npos, slipped) << outcome.out;
    slips += slipped ? 1 : 0;
  }
  // 10 ns is about half of a 48 MHz clock.
  EXPECT_NEAR(slips, 10, 1);
}

TEST_F(RealPins, OnlyAShortPulseNearAnEdgeIsARing) {
  const auto after_the_fall = [](int distance, int width) {
    return run(fmt::format(
        "chip: hd44780\nsteps: [init, set: {{DB: 0x80}}, wait: 1us, set: {{E: 1}}, wait: 1us, "
        "set: {{E: 0}}, wait: {}ns, set: {{E: 1}}, wait: {}ns, set: {{E: 0}}, wait: 1us]",
        distance, width));
  };
  expect_passed(after_the_fall(40, 9));
  expect_failed(after_the_fall(41, 9), "e-pulse-width");
  expect_failed(after_the_fall(20, 10), "e-pulse-width");
}

TEST_F(RealPins, AFindingIsDatedByItsEdgeAndNotByTheClockThatSawIt) {
  expect_failed(run("chip: hd44780\nsteps:\n- wait: 1ms\n- set: {E: 1}\n- wait: 1001ns\n"
                    "- set: {E: 0}\n- wait: 10ns\n- set: {RS: 1}\n- wait: 1us"),
                "violation write-while-busy at 1.001001 ms (v.yaml:6:3)");
}

TEST_F(RealPins, TheCoreClockIsASetting) {
  // Read data takes two clocks, which at 10 MHz is more than the datasheet's 100 ns.
  write("v.yaml", "chip: hd44780\nsteps: [init, host: {timing: minimum}, status: {address: 0}]");
  expect_passed(dispsim({"run", "--core-clock", "32MHz", "v.yaml"}));
  expect_failed(dispsim({"run", "--core-clock", "10MHz", "v.yaml"}), "address: wanted 0x00");
  expect_refused(dispsim({"run", "--core-clock", "1GHz", "v.yaml"}), "--core-clock");
  expect_refused(dispsim({"run", "--core-clock", "1MHz", "v.yaml"}), "at least");
}

TEST_F(RealPins, ALegalHostThatIsTooQuickForTheCoresClockIsNamed) {
  // E is high for 500 ns, which is three clocks at 6 MHz.
  write("v.yaml",
        "{chip: sed1520, config: {panel: 61x16}, steps: [init, set: {A0: 1, DB: 1}, repeat: "
        "{times: 6, steps: [wait: 750ns, set: {E: 1}, wait: 501ns, set: {E: 0}]}, "
        "expect: {dots: ['######'], no_hints: slow-core-clock}]}");
  expect_passed(dispsim({"run", "--core-clock", "6MHz", "v.yaml"}));
  expect_failed(dispsim({"run", "--core-clock", "4MHz", "v.yaml"}), "needs 3 clocks of 250 ns");
}

// Each 1 of 1BH 05H is on MOSI for the first 7 of the 10 us for which CLK is low.
TEST_F(RealPins, TheBc7278TakesTheSameBitsAtEveryClock) {
  std::string steps;
  for (const char bit : std::string("0001101100000101")) {
    steps += fmt::format(
        "set: {{MOSI: {}}}, wait: 6us, set: {{CLK: 0}}, wait: 7us, set: {{MOSI: 0}}, wait: 3us, "
        "set: {{CLK: 1}}, wait: 4us, ",
        bit);
  }
  write("v.yaml", "{chip: bc7278, steps: [" + steps + "expect: {text: '5', no_hints: mosi-late}]}");
  for (const char* rate : {"650kHz", "12MHz", "48MHz", "200MHz"})
    expect_passed(dispsim({"run", "--core-clock", rate, "v.yaml"}));
}

TEST_F(RealPins, AWriteThatAnUnselectedChipTakesIsNamed) {
  const std::string steps = "steps: [init: {bus: 80}, select: 1, data: 1";
  const Outcome warned = run("{chip: sed1520, " + steps + "]}");
  expect_passed(warned);
  EXPECT_THAT(warned.err, HasSubstr("U2 takes this write too"));
  const std::string one_dot = steps + ", expect: {dots: ['#']}]}";
  expect_refused(run("{chip: sed1520, " + one_dot), "U2 takes this write too");
  expect_passed(run("{chip: sed1520, config: {clock: aa}, " + one_dot));
}

TEST_F(RealPins, OnlyTheRtlTakesAnFrDelay) {
  write("v.yaml", "chip: sed1520\nconfig: {fr_delay: -2us}\nsteps: [init]");
  expect_refused(dispsim({"run", "v.yaml"}), "v.yaml:2:20: the golden model has no wire delays");
  expect_passed(dispsim({"run", "--model", "rtl", "v.yaml"}));
}

// With CL 2 us late, the slave still drives the last row's dots when the master selects the next.
// A tick is 500 us, so these looks end in every microsecond of one.
TEST_F(RealPins, TheScreenIsWholeWhileASlaveIsBehind) {
  std::string vector =
      "chip: sed1520\nconfig: {clock: aa, fr_delay: -2us}\nsteps:\n- init\n- select: all\n";
  for (int page = 0; page < 4; ++page)
    vector += fmt::format("- command: [{}, 0]\n- data: 0x55\n", 0xB8 + page);
  vector += "- repeat: {times: 500, steps: [wait: 1us, expect: {dots: [";
  for (int y = 0; y < 32; ++y) vector += fmt::format("'{0:.<61}{0:.<61}', ", y % 2 == 0 ? "#" : "");
  write("v.yaml", vector + "]}]}");
  expect_passed(dispsim({"run", "--model", "rtl", "v.yaml"}));
}

TEST_F(RealPins, ALegalHostFailsOnARuleAsOnAWrongByte) {
  FuzzedChip chip = hd44780::fuzzed_chip();
  chip.make_legal_host = [](const Config&) {
    return [](Traffic& random) { random.step("command: 1"); };
  };
  expect_failed(fuzz("hd44780", chip, true), "write-while-busy");
}

using LaterHints = ProgramTest;

TEST_F(LaterHints, FailOnlyAVectorThatNamesThem) {
  const auto with = [](const std::string& gap, const std::string& hints) {
    return run(fmt::format(
        "chip: hd44780\nsteps: [wait: 15ms, set: {{RW: 1}}, wait: 1us, set: {{E: 1}}, wait: 1us, "
        "set: {{E: 0}}, wait: {}, set: {{E: 1}}, wait: 1us, expect: {{text: [''], hints: [{}]}}]",
        gap, hints));
  };
  expect_passed(with("5ns", "display-off"));
  expect_passed(with("5ns", "display-off, short-gap"));
  expect_failed(with("1us", "display-off, short-gap"), "got [display-off]");
  expect_failed(with("5ns", ""), "wanted [], got [display-off]");
}

TEST_F(LaterHints, NeverJoinThoseThatAVectorMustList) {
  Strings listed;
  for (const ChipType& chip : all_chips()) {
    RuleList hints = chip.rules;
    std::erase_if(hints, [](const Rule* rule) { return !rule->has(Rule::in_format_1); });
    listed.push_back(join(names_of(hints)));
  }
  EXPECT_EQ(
      listed,
      (Strings{"text-into-cgram, stale-read, display-off, text-outside-window, already-initialised",
               "write-during-reset, duty-mismatch, display-off", "ignored-command",
               "overrun, reset-flash", "no-picture"}));
}

}  // namespace
}  // namespace dispsim

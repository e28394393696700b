// Reading captures: the VCD dialects, matching signals to pins, and the options of replay.
#include <fmt/core.h>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

constexpr const char* kBus =
    "$var wire 1 r RS $end $var wire 1 e E $end $var wire 8 d DB [7:0] $end\n";

class Replay : public ProgramTest {
 protected:
  // An 8-bit host that writes a byte every 5 ms, in microseconds. A byte above FFH is data.
  static std::string traffic(const std::vector<unsigned>& bytes = {0x38, 0x0C, 0x100 + 'O',
                                                                   0x100 + 'K'}) {
    std::string text = "#0 0r 0e b0 d\n";
    unsigned time = 0;
    for (const unsigned byte : bytes) {
      time += 5000;
      text += fmt::format("#{} {}r b{:b} d\n#{} 1e\n#{} 0e\n", time, byte >> 8, byte & 0xFF,
                          time + 2, time + 4);
    }
    return text;
  }

  static Outcome replay(const std::string& variables, const std::string& changes,
                        Strings options = {}) {
    write("c.vcd", "$timescale 1us $end\n" + variables + "$enddefinitions $end\n" + changes);
    options.insert(options.begin(), {"replay", "--chip", "hd44780", "c.vcd"});
    return dispsim(options);
  }

  static void expect_ok(const Outcome& outcome) {
    expect_passed(outcome);
    EXPECT_THAT(outcome.out, HasSubstr("│OK              │"));
    EXPECT_THAT(outcome.out, HasSubstr("no rule broken"));
  }
};

TEST_F(Replay, MatchesAliasesInAnyCaseAndScope) {
  expect_ok(
      replay("$scope module top $end $scope module io $end $var reg 1 r lcd_rs $end $var wire 1 e "
             "En $end\n"
             "$var wire 8 d LCD_DATA $end $upscope $end $var wire 1 e enable $end $upscope $end\n",
             traffic()));
}

TEST_F(Replay, MapNamesAnySignalOrBit) {
  const std::string variables =
      "$var wire 1 r D0 $end $var wire 1 e D1 $end $var wire 8 d port [7:0] $end\n";
  expect_refused(replay(variables, traffic()),
                 "c.vcd: no signal matches the strobe E: the capture has D0, D1, port[7:0]");
  expect_ok(replay(variables, traffic(), {"--map", "RS=D0", "--map", "e=d1", "--map", "DB=port"}));
  Strings bits{"--map", "RS=D0", "--map", "E=D1"};
  for (int i = 0; i < 8; ++i) bits.push_back(fmt::format("--map=DB{0}=port[{0}]", i));
  expect_ok(replay(variables, traffic(), bits));
  expect_refused(replay(variables, traffic(), {"--map", "E=port"}),
                 "--map E=port: E is 1 bit wide");
  expect_refused(replay(variables, traffic(), {"--map", "E=D9"}), "no such signal");
}

TEST_F(Replay, OfTwoDisplaysTheOneThatMovesIsTakenAndOtherwiseTheUserChooses) {
  const auto display = [](const std::string& name, const std::string& strobe) {
    return "$scope module " + name + " $end $var wire 1 r rs $end $var wire 1 " + strobe +
           " e $end $var wire 8 d db $end $upscope $end\n";
  };
  const std::string both = display("u1", "x") + display("u2", "e");
  expect_ok(replay(both, "0x\n" + traffic()));
  const Outcome outcome =
      replay(display("u2", "e") + display("u1", "x"), "0x\n" + traffic() + "1x\n");
  expect_refused(outcome, "both u2.e and u1.e could be E");
  expect_ok(pasted(outcome));
}

TEST_F(Replay, NamesMayBePathsOrDecorated) {
  for (const auto& [rs, e, db] : {std::tuple{"/tb/lcd_rs", "/tb/lcd_e", "/tb/lcd_d"},
                                  {"oLCD_RS", "oLCD_EN", "ioLCD_DATA"},
                                  {"D/I", "LCDE", "DB(7:0)"},
                                  {"rs_lcd", "e_lcd", "data_lcd_o"}}) {
    expect_ok(replay(fmt::format("$var wire 1 r {} $end $var wire 1 e {} $end $var wire 8 d {} "
                                 "$end $var wire 1 x uart_en $end $var wire 8 y uart_data $end\n",
                                 rs, e, db),
                     traffic()));
  }
}

TEST_F(Replay, MapTakesSlicesInEitherOrderInversionSharingAndTies) {
  const std::string variables =
      "$var wire 1 r a $end $var wire 1 e !b $end $var wire 8 d c [0:7] $end\n";
  const auto with = [&](const Strings& maps) {
    Strings options;
    for (const std::string& map : maps)
      options.push_back(map.starts_with('-') ? map : "--map=" + map);
    return replay(variables, traffic(), options);
  };
  expect_ok(with({"A0=a", "EN=!b", "DB=c"}));
  expect_ok(with({"RS=a", "E=!b", "DB[0:3]=c[7:4]", "DB[7:4]=c[0:3]"}));
  EXPECT_THAT(with({"RS=!a", "E=!b", "DB=c", "--list"}).out, HasSubstr("Write 38H"));
  EXPECT_THAT(with({"RS=a", "RW=a", "E=!b", "DB=c", "--list"}).out, HasSubstr("Read 20H"));
  const Outcome tied = with({"--tie=RS=1", "E=!b", "DB=c", "--list"});
  EXPECT_THAT(tied.out, HasSubstr("Write 38H"));
  EXPECT_THAT(tied.out, HasSubstr("pins: E=!b DB=c; tied: RS=1; idle: RW=0\n"));
}

TEST_F(Replay, ARunWithNoBusOperationSaysSoFirstAndIsNoStrictPass) {
  const Outcome outcome = replay(kBus, "#0 0r 0e b0 d\n#100\n", {"--strict"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::StartsWith("warning: the chip saw no bus operation"));
  const Outcome report = replay(kBus, "#0 0r 0e b0 d\n#100 ", {"--json"});
  expect_passed(report);
  EXPECT_THAT(report.out, HasSubstr("no bus operation"));
  EXPECT_THAT(report.out, HasSubstr("may be cut off"));
}

TEST_F(Replay, UnknownLevelsAndForeignSignalsAreNoEdges) {
  const std::string foreign = "$var real 64 v volts $end $var string 1 s state $end\n";
  expect_ok(replay(kBus + foreign, "$dumpvars xe xr bx d r3.3 v sidle s $end\n" + traffic() +
                                       "#30000 xe bz d\n#30010 0e\n"));
}

TEST_F(Replay, ACutOffFileGivesAWarning) {
  const Outcome outcome = replay(kBus, traffic() + "#30000\nb0101");
  expect_ok(outcome);
  EXPECT_THAT(outcome.err, HasSubstr("warning: c.vcd:18: the file is cut off"));
  EXPECT_THAT(replay(kBus, traffic() + "#30000 ").err, HasSubstr("may be cut off"));
  EXPECT_EQ(replay(kBus, traffic()).err, "");

  // The last word was 1ee, and must not be taken for a rise of E.
  const Outcome half =
      replay(kBus + std::string("$var wire 1 ee led $end\n"), traffic() + "#20005 1e");
  expect_ok(half);
  EXPECT_THAT(half.err, HasSubstr("the file is cut off"));
}

TEST_F(Replay, BadCapturesAreRefusedWithPlaceAndCause) {
  expect_refused(replay(kBus, "#0 0e 0r b0 d\n#9\n#8\n"), "c.vcd:6: time runs backwards");
  expect_refused(replay(kBus, "#0 0e\n1q\n"), "c.vcd:5: no $var declares the code 'q'");
  expect_refused(replay(kBus, "#0 0e\nhello?\n#1\n"), "c.vcd:5: ");
  expect_refused(replay(kBus, ""), "gives no level for any pin");
  expect_refused(dispsim({"replay", "--chip", "hd44780", write("csv.vcd", "time,E\n")}),
                 "not a VCD file");
  expect_refused(dispsim({"replay", "--chip", "hd44780", "absent.vcd"}),
                 "absent.vcd: cannot open it");
  expect_refused(replay(kBus, traffic(), {"--set", "pannel=20x4"}), "did you mean 'panel'?");
  expect_refused(replay(kBus, traffic(), {"--png", "c.vcd"}), "will not be overwritten");
  expect_refused(replay(kBus, traffic(), {"--png", "c.vcd/x.png"}), "cannot write it");
  expect_refused(replay(kBus, traffic(), {"--waves", "c.vcd"}), "cannot write it");
}

TEST_F(Replay, OnlyWhatIsCertainAtTheSampleRateIsReported) {
  const std::string together = "#0 0r 0e b0 d\n#10 1e 1r\n#11 0e b1 d\n";
  expect_passed(replay(kBus, together, {"--strict"}));
  const Outcome exact = replay(kBus, together, {"--strict", "--sample-rate", "100MHz"});
  expect_failed(exact, "violation address-setup at 10 us (c.vcd:5)");
  expect_failed(exact, "violation data-hold at 11 us (c.vcd:6)");
}

TEST_F(Replay, PowerOnPutsTheFirstWritesInTheReset) {
  expect_passed(replay(kBus, traffic(), {"--strict"}));
  expect_failed(replay(kBus, traffic(), {"--strict", "--power-on"}), "5.004 ms after power-on");
}

TEST_F(Replay, AfterRunsAVectorFirstAndIsHintedAt) {
  const std::string text_only = traffic({0x100 + 'O', 0x100 + 'K'});
  EXPECT_THAT(replay(kBus, text_only).out, HasSubstr("hint already-initialised"));
  const Outcome outcome =
      replay(kBus, text_only, {"--after", write("init.yaml", "chip: hd44780\nsteps: [init]")});
  expect_ok(outcome);
  EXPECT_THAT(outcome.out, Not(HasSubstr("hint")));
}

TEST_F(Replay, AFloodIsFoldedIntoACount) {
  expect_failed(
      replay(kBus, traffic(std::vector<unsigned>(300, 0xFF)), {"--strict", "--model", "golden"}),
      "... and 299 more of invalid-ddram-address");
}

TEST_F(Replay, WavesAreInCaptureTimeAndReplayThemselves) {
  expect_ok(replay(kBus, traffic(), {"--waves", "out"}));
  const std::string vcd = read("out/c-replay.vcd");
  const std::size_t operation = vcd.find("\nsFunction\\040Set\\040DL=1\\040N=1\\040F=0 ");
  ASSERT_NE(operation, std::string::npos);
  EXPECT_EQ(vcd.rfind("\n#", operation), vcd.find("\n#5004000\n"));
  expect_ok(dispsim({"replay", "--chip", "hd44780", "out/c-replay.vcd"}));
}

}  // namespace
}  // namespace dispsim

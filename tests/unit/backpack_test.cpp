// The I2C backpack: its captures, its settings, and the HD44780's vectors through it.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <regex>
#include <set>

#include "sim/vectors/vector.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

class Backpack : public ProgramTest {
 protected:
  static Outcome replay(const std::string& file, Strings options = {}) {
    options.insert(options.begin(), {"replay", "--chip", "hd44780", file});
    return dispsim(options);
  }

  // A capture of "Hi", with each match of a pattern replaced.
  static std::string edited(const std::string& name, const std::string& pattern,
                            const std::string& replacement) {
    return write(name, std::regex_replace(read(source_file("tests/cases/boards/" + name)),
                                          std::regex(pattern), replacement));
  }

  // What a driver writes to show "Hi", with P0 to P3 as RS, RW, E and the backlight.
  static std::vector<unsigned> hi() {
    std::vector<unsigned> bytes;
    const std::vector<unsigned> nibbles{0x38, 0x38, 0x38, 0x28, 0x28, 0x88,
                                        0x08, 0xC8, 0x49, 0x89, 0x69, 0x99};
    for (const unsigned levels : nibbles)
      bytes.insert(bytes.end(), {levels, levels | 0x04, levels});
    return bytes;
  }

  // Logic 2's table, with a transfer every 5 ms.
  static std::string frames(const std::vector<std::pair<unsigned, unsigned>>& writes) {
    std::string text = "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n";
    double time = 0.05;
    for (const auto& [address, byte] : writes) {
      time += 0.005;
      text += fmt::format(
          "\"I2C\",\"start\",{:.6f},2e-08,,,,\n\"I2C\",\"address\",{:.6f},8e-05,true,0x{:02X},"
          "false,\n"
          "\"I2C\",\"data\",{:.6f},8e-05,true,,,0x{:02X}\n\"I2C\",\"stop\",{:.6f},2e-08,,,,\n",
          time, time + 1e-5, address, time + 1e-4, byte, time + 2e-4);
    }
    return write("frames.csv", text);
  }

  static std::string frames_of_hi(unsigned (*change)(unsigned)) {
    std::vector<std::pair<unsigned, unsigned>> writes;
    for (const unsigned byte : hi()) writes.emplace_back(0x27, change(byte));
    return frames(writes);
  }

  static void expect_passes_with(const Outcome& outcome, const Strings& parts) {
    expect_passed(outcome);
    expect_says(outcome, parts);
  }

  const std::string decoded_ = "backpack-decoded.csv";
};

TEST_F(Backpack, APublicDriversRecordingGivesItsTextAndNoAlarm) {
  const Outcome outcome = replay(source_file("examples/captures/hd44780-backpack.csv"), {"--json"});
  expect_passed(outcome);
  const auto report = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(report["screen"]["text"], (Strings{"Hello from RPLCD", "21.5°C ①        "}));
  EXPECT_EQ(report["screen"]["backlight"], true);
  for (const char* key : {"violations", "hints", "warnings"})
    EXPECT_TRUE(report[key].empty()) << key;
}

TEST_F(Backpack, TheAddressIsTakenFromTheTraffic) {
  expect_passes_with(replay(edited(decoded_, "0x27", "0x3F")), {"address: 3FH", "│Hi "});
  expect_passes_with(replay(edited(decoded_, "0x27", "0x4E")), {"address: 27H", "│Hi "});
}

TEST_F(Backpack, OtherDevicesShareTheBus) {
  std::vector<std::pair<unsigned, unsigned>> writes;
  for (const unsigned byte : hi())
    writes.insert(writes.end(), {{0x20, 0x55}, {0x3A, byte}, {0x68, 0}});
  expect_passes_with(replay(frames(writes)),
                     {"address: 3AH", "also goes to 20H, 68H", "│Hi ", "no rule broken"});
}

TEST_F(Backpack, UnnamedChannelsGetACommandThatWorks) {
  const std::string half_named = read(edited("backpack.vcd", "SCL", "D1"));
  const Outcome refused =
      replay(write("a.vcd", std::regex_replace(half_named, std::regex("SDA"), "D0")));
  expect_refused(refused, "I2C traffic for a backpack");
  expect_passes_with(pasted(refused), {"│Hi "});
}

TEST_F(Backpack, AddressMistakesAreExplained) {
  expect_passes_with(replay(edited(decoded_, "0x27", "0x3F"), {"--set=address=27H"}),
                     {"hint wrong-address", "give the driver 0x27, or set address=3FH"});
  expect_passes_with(replay(edited(decoded_, "0x27(.*),ACK", "0x4E$1,NAK")),
                     {"hint eight-bit-address", "give it 0x27"});
  expect_passes_with(replay(edited(decoded_, "(0x..,Write),ACK", "$1,NAK")),
                     {"hint no-acknowledge"});
}

TEST_F(Backpack, AnotherPinOrderIsNamedAndThenGivesText) {
  const std::string file = frames_of_hi(
      [](unsigned byte) { return byte >> 4 | (byte & 0x04) << 2 | (byte & 0x01) << 6; });
  const std::string order = "backpack_pins=DB4,DB5,DB6,DB7,E,RW,RS,!BL";
  expect_passes_with(replay(file), {"hint pin-order", "the text \"Hi\"", order});
  const Outcome mended = replay(file, {"--set", order});
  expect_passes_with(mended, {"│Hi ", "no rule broken"});
  EXPECT_THAT(mended.out, Not(HasSubstr("hint")));
}

TEST_F(Backpack, ADarkBacklightIsExplainedAndDrawn) {
  expect_passes_with(
      replay(frames_of_hi([](unsigned byte) { return byte & ~0x08U; }), {"--png=dark.png"}),
      {"│Hi ", "hint backlight-off", "keep P3 at 1"});
  expect_passed(replay(frames_of_hi([](unsigned byte) { return byte; }), {"--png=lit.png"}));
  EXPECT_NE(read("dark.png"), read("lit.png"));
}

TEST_F(Backpack, AReplayIsSavedAsAVector) {
  expect_passed(replay(edited(decoded_, "0x27", "0x3F"), {"--save=saved.yaml"}));
  expect_passes_with(dispsim({"run", "saved.yaml"}), {"│Hi "});
}

TEST_F(Backpack, ADamagedExportIsRefusedAtItsLine) {
  expect_refused(replay(edited(decoded_, "0x3C", "0x13C")), "backpack-decoded.csv:3");
  expect_refused(replay(edited(decoded_, "0.050390", "0.040390")), ":3: time runs backwards");
  expect_refused(replay(edited(decoded_, "Read/Write", "Way")), "no column 'Read/Write'");
}

TEST_F(Backpack, BadSettingsSayWhatWouldDo) {
  const auto with = [](const std::string& config, const std::string& step = "init") {
    return run(fmt::format("chip: hd44780\nconfig: {{{}}}\nsteps: [{}]", config, step));
  };
  expect_refused(with("backpack: pcf8574, address: 27"), "for hexadecimal, write 27H");
  expect_refused(with("backpack: pcf8574, address: 0x4E"), "the 8-bit form of 27H");
  expect_refused(with("backpack: pcf8574, backpack_pins: 'RS,RW,E'"), "found 3");
  expect_refused(with("backpack: pcf8574, backpack_pins: 'RS,RS,E,BL,D4,D5,D6,D7'"),
                 "RS is in this list twice");
  expect_refused(with("backpack: pcf8574, panel: 40x4"), "needs a port for E2");
  expect_refused(with("backpack: pcf8574", "{init: {bus: 8}}"), "only the 4-bit bus");
  expect_refused(with("", "{backlight: on}"), "needs a backpack");
  expect_refused(with("panel: 2x16"), "did you mean '16x2'?");
  expect_refused(with("panel: 24x4"), "at most 20x4");
}

// Rewrites a test's steps for the 4-bit bus, and notes whether a backpack could take them at all.
struct FourBitSteps {
  bool possible = true;

  Value rewrite(const Value& value) {
    if (value.kind() == Value::Kind::list) {
      std::vector<Value> items;
      for (const Value& item : value.items()) items.push_back(rewrite(item));
      return {value.place(), items};
    }
    if (value.kind() != Value::Kind::map) return value;
    // These work the parallel pins, or count on strobes that are shorter than an instruction.
    const std::set<std::string> parallel{"set", "pins", "capture", "nibble"};
    std::vector<Value::Entry> entries;
    for (const auto& [key, inner] : value.entries()) {
      if (parallel.contains(key.text()) || (key.text() == "pace" && inner.text() == "none"))
        possible = false;
      entries.push_back({key, key.text() == "bus" ? Value(Value::Kind::plain, inner.place(), "4")
                              : key.text() == "command" ? without_dl(inner)
                                                        : rewrite(inner)});
    }
    return {value.place(), entries};
  }

  static Value without_dl(const Value& commands) {
    std::vector<Value> items;
    for (const unsigned byte : commands.bytes())
      items.emplace_back(Value::Kind::plain, commands.place(),
                         std::to_string(byte >> 4 == 3 ? byte - 0x10 : byte));
    return {commands.place(), items};
  }
};

TEST_F(Backpack, TheChipsOwnVectorsPassThroughIt) {
  const Value opening =
      parse_vectors(
          "chip: hd44780\nconfig: {backpack: pcf8574}\nsteps: [{wait: 15ms}, {backlight: on}, "
          "{nibble: 2}, {wait: 1ms}, {host: {bus: 4}}, {command: 0x20}]",
          "opening", all_chips())[0]
          .steps;
  // These look within a few ticks of an instruction, or write before the opening is over.
  const std::set<std::string> too_quick{"busy: polling gives the old address on hd44780u",
                                        "power_on: busy for 10 ms",
                                        "power_on: the slowest oscillator",
                                        "power_on: a write during the reset is lost",
                                        "rules_protocol: a dropped byte is reported once",
                                        "rules_protocol: write 1 ns before 15 ms",
                                        "rules_protocol: write early after reading BF as 1"};
  int passed = 0;
  for (const auto& file : find_vector_files(source_file("tests/vectors/hd44780"))) {
    if (file.stem() == "causes") continue;  // many of its mistakes need eight wires
    for (dispsim::Test test : load_vectors(file, all_chips())) {
      FourBitSteps four_bit;
      test.steps = four_bit.rewrite(test.steps);
      if (!four_bit.possible || test.config.value("panel").text() == "40x4" ||
          !test.config.imply("backpack", "pcf8574"))
        continue;
      const Value first = test.steps.one_or_many().front();
      const bool initialises =
          (first.kind() == Value::Kind::map ? first.entries()[0].key : first).text() == "init";
      if (!initialises) test.steps = Value(test.place, std::vector{opening, test.steps});
      const auto failure = run_job(make_job(test), {}).failure;
      EXPECT_EQ(failure.has_value(), too_quick.contains(test.name))
          << test.name << ": " << (failure ? failure->what() : "passed");
      passed += failure ? 0 : 1;
    }
  }
  EXPECT_GE(passed, 150);
}

}  // namespace
}  // namespace dispsim

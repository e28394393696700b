// Plays the traffic of vectors into each module and into a golden model. Every dot, digit or pixel
// must then agree, and so must what the host reads on the way.
#include <map>
#include <set>

#include "sim/vectors/vector.h"
#include "tests/modules/module_rig.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

// What the host did in a vector. The first entry is the levels at power-on.
using Traffic = std::vector<std::pair<Time, Levels>>;

Traffic record_traffic(const Test& test, const Board& board) {
  Traffic traffic;
  BenchOptions options{{.models = Models::golden}};
  options.listen_to_host = [&](Levels at_power_on) {
    traffic = {{Time{}, at_power_on}};
    return PinListener{};
  };
  Bench bench(board, options);
  const auto note = [&](Time time) {
    if (bench.levels() != traffic.back().second) traffic.emplace_back(time, bench.levels());
  };
  bench.watch_pins(note, [&] { make_job(test).run(bench); });
  traffic.emplace_back(bench.now(), bench.levels());
  return traffic;
}

struct Hookup {
  Strings files;                              // of vectors, in the chip's folder
  std::map<std::string, Strings> inputs;      // each port's pins, from the top bit down
  std::string answer_port, answer_pin;        // what the host reads,
  std::map<std::string, unsigned> read_when;  // as any pin changes from these levels
};

const std::map<std::string, Hookup> kHookups{
    {"hd44780",
     {{"conformance/cgram.yaml", "conformance/cursor.yaml", "conformance/four_bit_bus.yaml",
       "conformance/function_set.yaml", "conformance/rom_a00.yaml", "conformance/screen.yaml",
       "conformance/shifts.yaml", "panels.yaml"},
      {{"rs", {"RS"}}, {"rw", {"RW"}}, {"e", {"E"}}, {"db_i", {"DB"}}},
      "db_o",
      "DB",
      {{"RS", 1}, {"RW", 1}, {"E", 1}}}},
    {"sed1520",
     {{"conformance/display.yaml", "conformance/panels.yaml", "conformance/power_save.yaml",
       "conformance/read_modify_write.yaml", "conformance/start_line.yaml"},
      {{"a0", {"A0"}}, {"rw", {"RW"}}, {"e", {"E2", "E1"}}, {"res", {"RES"}}, {"db_i", {"DB"}}},
      "db_o",
      "DB",
      {{"A0", 1}, {"RW", 1}, {"RES", 1}, {"E1", 1}}}},
    {"bc7278",
     {{"conformance/display.yaml", "conformance/decoder.yaml", "conformance/keys.yaml"},
      {{"spi_clk", {"CLK"}}, {"mosi", {"MOSI"}}, {"switches", {"S"}}},
      "miso",
      "MISO",
      {{"CLK", 0}}}},
    {"w33d0160",
     {{"module_traffic.yaml"},
      {{"wclk", {"WCLK"}},
       {"wdata", {"WDATA"}},
       {"rclk", {"RCLK"}},
       {"ms", {"MS"}},
       {"mode_key", {"MODE"}},
       {"set_key", {"SET"}},
       {"rst_pin", {"RST"}},
       {"h12", {"H12"}}},
      "rdata",
      "RDATA",
      {{"RCLK", 0}}}},
    {"hx8218",
     {{"conformance/scan_direction.yaml", "module_traffic.yaml"},
      {{"clk", {"DCLK"}},
       {"hsync", {"HSYNC"}},
       {"vsync", {"VSYNC"}},
       {"enb", {"ENB"}},
       {"r", {"R"}},
       {"g", {"G"}},
       {"b", {"B"}},
       {"if1", {"IF1"}},
       {"if2", {"IF2"}},
       {"ud", {"UD"}},
       {"lrc", {"LRC"}},
       {"reset", {"RESET"}},
       {"spena", {"SPENA"}},
       {"spcl", {"SPCL"}},
       {"spda_i", {"SPDA"}}},
      {},
      {},
      {}}}};

// A module and a golden model of the same panel, which get the same pins.
class Pair {
 public:
  Pair(const ModuleBuild& build, const Config& config, Levels levels)
      : hookup_(kHookups.at(build.chip())),
        board_(config.make_board()),
        golden_(board_, BenchOptions{{.models = Models::golden}}),
        rig_(build, [&](ModuleRig& rig) {
          connect(rig);
          drive(levels);
        }) {
    give_golden(levels);
  }

  // The host's pins last changed long enough ago for any answer to be there.
  void change(Time time, Levels before, Levels after) {
    golden_.advance_to(time);
    if (board_.clocking.host_clocked()) {
      capture_pixel(before, after);
    } else {
      rig_.run_until(time);
      if (is_reading(before)) compare_answer();
    }
    give_golden(after);
    drive(after);
    rig_.evaluate();
  }

  // Returns the screen that both show.
  Screen compare_screens(Time pixel_period) {
    if (board_.clocking.host_clocked()) return compare_pixels();
    // Something that blinks must have stood still for a frame, and until the module has been read.
    for (Screen earlier = golden_.look();;) {
      Screen screen = golden_.look();
      rig_.run_until(golden_.now());
      const Strings picture = rig_.has("lit") ? rig_.picture(pixel_period) : Strings{};
      const auto digits = rig_.has("segments") ? steady_digits() : std::vector<std::uint8_t>{};
      const Screen later = golden_.look();
      if (!same(std::exchange(earlier, later), screen) || !same(later, screen)) continue;
      if (!picture.empty()) expect_picture(picture, screen);
      EXPECT_EQ(digits, screen.segments);
      return screen;
    }
  }

 private:
  static bool same(const Screen& a, const Screen& b) {
    return a.dots == b.dots && a.segments == b.segments;
  }
  static std::uint64_t level_of(const PinBits& pin, Levels levels) {
    return (levels & pin.input_mask()) >> pin.input().shift;
  }

  void connect(const ModuleRig& rig) {
    for (const auto& [port, names] : hookup_.inputs) {
      auto& pins = wires_.emplace_back(&rig.need(port), std::vector<PinBits>{}).second;
      for (const std::string& name : names) pins.push_back(host_.need(name, {}));
    }
  }
  void drive(Levels levels) const {
    for (const auto& [port, pins] : wires_) {
      std::uint64_t value = 0;
      for (const PinBits& pin : pins) value = value << pin.width | level_of(pin, levels);
      ModuleRig::set(*port, value);
    }
  }
  void give_golden(Levels levels) { golden_.set({host_.inputs(), host_.inputs(), levels}); }

  bool is_reading(Levels levels) const {
    return std::ranges::all_of(hookup_.read_when, [&](const auto& pin) {
      return level_of(host_.need(pin.first, {}), levels) == pin.second;
    });
  }
  void compare_answer() {
    const Reading wanted = golden_.reading(*board_.pinout.need(hookup_.answer_pin, {}).pin);
    EXPECT_EQ(rig_.get(hookup_.answer_port) & wanted.chip_drives, wanted.level & wanted.chip_drives)
        << "at " << format_time(golden_.now());
  }

  // They must not flicker with the scan.
  std::vector<std::uint8_t> steady_digits() {
    std::vector<std::uint8_t> digits = rig_.bytes("segments");
    for (const Time end = rig_.now() + board_.frame_time; rig_.now() < end;) {
      rig_.run_until(rig_.now() + 10us);
      if (rig_.bytes("segments") != digits) digits.clear();
    }
    return digits;
  }

  void capture_pixel(Levels before, Levels after) {
    if ((~before & after & board_.clocking.host_clock) == 0 || rig_.get("write") == 0) return;
    pixels_.at(static_cast<int>(rig_.get("x")), static_cast<int>(rig_.get("y"))) =
        Rgb::from_number(rig_.get("rgb"));
  }
  Screen compare_pixels() const {
    Screen screen = golden_.glass();
    int wrong = 0;
    for (int i = 0; i < pixels_.width() * pixels_.height(); ++i)
      wrong += pixels_.data()[i].number() != screen.picture.data()[i].number() ? 1 : 0;
    EXPECT_EQ(wrong, 0);
    return screen;
  }

  const Hookup& hookup_;
  std::vector<std::pair<const shim::Port*, std::vector<PinBits>>> wires_;
  Board board_;
  const Pinout& host_ = board_.pinout;
  Bench golden_;
  ModuleRig rig_;
  Image pixels_{320, 240};
};

// The host that docs/fpga.md describes changes a pin at most every 250 ns.
bool is_slow_enough(const Traffic& traffic) {
  const auto too_close = [](const auto& a, const auto& b) {
    return a.first != b.first && b.first - a.first < 250ns;
  };
  return std::ranges::adjacent_find(traffic.begin(), traffic.end() - 1, too_close) ==
         traffic.end() - 1;
}

// A panel with fewer chips has some of the module's pins, in the same places.
bool fits(const Board& host, const Board& module) {
  return !host.stage && (host.pinout.inputs() & ~module.pinout.inputs()) == 0;
}

// Each file in turn gives a test, from a place that depends on the build.
std::vector<Test> tests_for(const ModuleBuild& build) {
  std::multimap<std::size_t, Test> by_turn;
  for (const std::string& file : kHookups.at(build.chip()).files) {
    const auto tests =
        load_vectors(DISPSIM_SOURCE_DIR "/tests/vectors/" + build.chip() + "/" + file, all_chips());
    for (std::size_t i = 0; i < tests.size(); ++i)
      by_turn.emplace((i + build.hertz / 1'000'000) % tests.size(), tests[i]);
  }
  std::vector<Test> tests;
  for (const auto& [turn, test] : by_turn) tests.push_back(test);
  return tests;
}

class Module : public testing::TestWithParam<ModuleBuild> {};

TEST_P(Module, ShowsTheGoldenModelsScreen) {
  constexpr std::uint64_t kEnoughClocks =
      VM_COVERAGE ? 10'000'000 : 40'000'000;  // counting is slow
  const ModuleBuild& build = GetParam();
  std::uint64_t clocks = 0;
  int played = 0;
  int not_blank = 0;
  for (const dispsim::Test& test : tests_for(build)) {
    if (clocks > kEnoughClocks && not_blank > 0) break;
    SCOPED_TRACE(test.name);
    // Only the HX8218's settings are pins, which the module has too.
    const Config config =
        build.applied_to(build.chip() == "hx8218" ? test.config : Config(test.config.chip()));
    const Board board = test.config.make_board();
    if (!fits(board, config.make_board())) continue;
    const Traffic traffic = record_traffic(test, board);
    if (!board.clocking.host_clocked() && !is_slow_enough(traffic)) continue;

    Pair pair(build, config, traffic.front().second);
    for (std::size_t i = 1; i < traffic.size(); ++i)
      pair.change(traffic[i].first, traffic[i - 1].second, traffic[i].second);
    const Screen screen = pair.compare_screens(++played % 2 == 0 ? 13ns : 157ns);
    not_blank += screen.is_blank() ? 0 : 1;
    clocks += Clocking{.tick_hertz = 0, .clock_hertz = build.hertz}.clock_at(traffic.back().first +
                                                                             2 * board.frame_time);
  }
  EXPECT_GT(not_blank, 0);
  std::cout << played << " tests played, of which " << not_blank << " end with a picture\n";
}

INSTANTIATE_TEST_SUITE_P(Each, Module, testing::ValuesIn(builds_of("_module")),
                         testing::PrintToStringParamName());

TEST(PowerOn, HoldsResetUntilReadyHasLastedEightClocks) {
  ModuleRig rig(builds_of("power_on").front(), [](ModuleRig& /*rig*/) {});
  for (int dip = 0; dip < 2; ++dip) {
    rig.set("ready", 0);
    for (int i = 0; i < 3; ++i) rig.clock();
    rig.set("ready", 1);
    for (int clocks = 0; clocks < 10; ++clocks, rig.clock())
      EXPECT_EQ(rig.get("rst"), clocks < 8 ? 1 : 0);
  }
}

}  // namespace
}  // namespace dispsim

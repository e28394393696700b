// The Wishbone bridge and the two modules on it, under a master that never rests.
#include "tests/modules/module_rig.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

class Master {
 public:
  // `each_clock` may wire the bridge to something.
  explicit Master(const ModuleBuild& build, std::function<void(ModuleRig&)> each_clock = {})
      : rig_(build, [](ModuleRig& /*rig*/) {}), each_clock_(std::move(each_clock)) {}

  ModuleRig& rig() { return rig_; }

  // The next access is on the bus from the very clock that acknowledges this one.
  std::uint64_t access(unsigned address, std::optional<unsigned> byte) {
    for (const char* port : {"wb_cyc_i", "wb_stb_i"}) rig_.set(port, 1);
    rig_.set("wb_we_i", byte ? 1 : 0);
    rig_.set("wb_adr_i", address);
    rig_.set("wb_dat_i", byte.value_or(0xFF));
    const Time start = rig_.now();
    while (rig_.get("wb_ack_o") == 0) {
      if (rig_.now() - start > 1500ns) throw std::runtime_error("there is no acknowledge");
      clock();
    }
    const std::uint64_t answer = rig_.get("wb_dat_o");
    clock();
    for (const char* port : {"wb_cyc_i", "wb_stb_i"}) rig_.set(port, 0);
    return answer;
  }

  // Both chips have their busy flag in bit 7.
  std::uint64_t when_ready(unsigned address, std::optional<unsigned> byte) {
    const Time start = rig_.now();
    while ((access(address & ~1U, {}) & 0x80) != 0) {
      if (rig_.now() - start > 20ms) throw std::runtime_error("it stays busy");
    }
    return access(address, byte);
  }

 private:
  void clock() {
    rig_.clock();
    if (each_clock_) each_clock_(rig_);
  }

  ModuleRig rig_;
  std::function<void(ModuleRig&)> each_clock_;
};

// Writes every value to RAM, and reads it back.
void exercise_hd44780(Master& master) {
  for (const unsigned command : {0x38U, 0x0CU, 0x01U}) master.when_ready(0, command);
  for (unsigned cell = 0; cell < 80; ++cell) master.when_ready(1, 0x20 + cell * 37 % 0xE0);
  master.when_ready(0, 0x80);
  for (unsigned cell = 0; cell < 80; ++cell)
    EXPECT_EQ(master.when_ready(1, {}), 0x20 + cell * 37 % 0xE0);
}

void exercise_sed1520(Master& master, unsigned chip) {
  const auto byte = [&](unsigned page, unsigned column) {
    return (page * 71 + column * 37 + chip) % 256;
  };
  master.when_ready(2 * chip, 0xAF);
  for (unsigned page = 0; page < 4; ++page) {
    for (const unsigned command : {0xB8 + page, 0U}) master.access(2 * chip, command);
    for (unsigned x = 0; x < 61; ++x) master.access(2 * chip + 1, byte(page, x));
    master.access(2 * chip, 0);
    master.access(2 * chip + 1, {});  // the dummy read
    for (unsigned x = 0; x < 61; ++x) EXPECT_EQ(master.access(2 * chip + 1, {}), byte(page, x));
  }
}

void exercise(Master& master, const std::string& chip) {
  if (chip == "hd44780") return exercise_hd44780(master);
  for (const unsigned side : {0U, 1U}) exercise_sed1520(master, side);
}

// The bare bridge, wired to the bench's core at the same clock, its golden model and rule checker.
Screen run_bridge(const ModuleBuild& bridge, Config config) {
  config.set_core_clock({Value::Kind::plain, {}, fmt::format("{}Hz", bridge.hertz)});
  const Board board = config.make_board();
  Bench bench(board, {});
  const bool is_hd44780 = config.chip().name == "hd44780";
  const auto pin = [&](const char* name) { return board.pinout.need(name, {}).input(); };

  Master master(bridge, [&](ModuleRig& rig) {
    const std::uint64_t address = rig.get("address");
    const std::uint64_t e = rig.get("e");
    const bool reads = rig.get("rw") != 0;
    bench.set_at(rig.now(), PinSetting::to(pin("RW"), reads ? 1 : 0) |
                                PinSetting::to(pin(is_hd44780 ? "RS" : "A0"), address) |
                                (reads ? PinSetting::release(pin("DB"))
                                       : PinSetting::to(pin("DB"), rig.get("db_o"))) |
                                (is_hd44780 ? PinSetting::to(pin("E"), e)
                                            : PinSetting::to(pin("E1"), e & ~address >> 1) |
                                                  PinSetting::to(pin("E2"), e & address >> 1)));
    rig.set("db_i", bench.read(*board.pinout.need("DB", {}).pin));
  });
  exercise(master, config.chip().name);
  Screen screen = bench.look();
  EXPECT_EQ(bench.findings().violations.rules(), Strings{});
  EXPECT_FALSE(bench.findings().hints.counts.contains("slow-core-clock"));
  return screen;
}

Config config_of(const std::string& chip) {
  return Config(find_chip(all_chips(), {Value::Kind::plain, {}, chip}));
}

class Bridge : public testing::TestWithParam<ModuleBuild> {};

TEST_P(Bridge, KeepsToBothChipsTiming) {
  run_bridge(GetParam(), config_of("sed1520"));
  Config slower = config_of("hd44780");
  slower.set({Value::Kind::plain, {}, "variant"}, {Value::Kind::plain, {}, "hd44780u"});
  run_bridge(GetParam(), slower);
}

INSTANTIATE_TEST_SUITE_P(Each, Bridge, testing::ValuesIn(builds_of("dispsim_wishbone")),
                         testing::PrintToStringParamName());

class OnWishbone : public testing::TestWithParam<ModuleBuild> {};

TEST_P(OnWishbone, ReadsBackAndShowsTheGoldenModelsScreen) {
  const ModuleBuild& build = GetParam();
  const Screen wanted =
      run_bridge(builds_of("dispsim_wishbone").front(), build.applied_to(config_of(build.chip())));
  Master master(build);
  exercise(master, build.chip());
  master.rig().run_until(master.rig().now() + 50ms);
  expect_picture(master.rig().picture(40ns), wanted);
}

INSTANTIATE_TEST_SUITE_P(Each, OnWishbone, testing::ValuesIn(builds_of("0_wishbone")),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace dispsim

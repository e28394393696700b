// A careless host: bits and reads in any order, resets in mid-transfer, and bouncing keys.
#include <fmt/core.h>

#include "sim/fuzz/w33d0160/hosts.h"

namespace dispsim::w33d0160 {
namespace {

using namespace std::chrono_literals;

void random_keys(Traffic& random) {
  const std::string_view keys = random.pick({"MODE", "SET", "SET", "SET", "[MODE, SET]"});
  for (const std::string_view change : {"press", "release"}) {
    random.step(
        fmt::format("{}: {{keys: {}, bounce: {}}}", change, keys, random.pick({"0ms", "5ms"})));
    // Round the debounce time, and now and then the auto-repeat and the time-out.
    random.wait(34'900us, 35'400us);
    if (random.one_in(100)) random.wait(1900ms, 2500ms);
    if (random.one_in(2'000)) random.wait(14'900ms, 15'100ms);
  }
}

// One key changes while the other is held, on either side of the time at which SET repeats.
void overlap_keys(Traffic& random) {
  const bool set_first = !random.one_in(3);
  random.step("tap: MODE");
  random.step(set_first ? "press: SET" : "press: MODE");
  for (const std::string_view change : {"press", "release"}) {
    random.wait(1900ms, 2300ms);
    random.step(fmt::format("{}: {}", change, set_first ? "MODE" : "SET"));
  }
  random.wait(100ms, 300ms);
  random.step("release: [MODE, SET]");
}

// Makes the clock show, which bit 161 and MS would otherwise seldom let it do for long.
void show_clock(Traffic& random, const Settings& settings) {
  random.step("set: {WCLK: 1, RCLK: 1}");
  random.wait(1us, 2us);
  random.step(fmt::format("write: {{digits: 8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8.8., blank: {}}}",
                          random.below(2)));
  random.set("MS", settings.options.ms_active_high ? 0 : 1);
}

}  // namespace

RandomHost make_random_host(const Settings& settings) {
  return [settings, started = false](Traffic& random) mutable {
    if (!std::exchange(started, true) && !random.one_in(4)) random.wait(1990ms, 2s);
    if (random.one_in(100))
      random.step(random.pick({"host: {timing: minimum}", "host: {timing: relaxed}"}));
    if (random.one_in(4)) random.wait(0ns, 100us);
    if (random.one_in(500)) random.wait(1ms, 20ms);

    const std::uint64_t choice = random.below(20'000);
    if (choice < 14'000) {
      const std::uint64_t chip = random.between(1, settings.chips);
      random.step(fmt::format("bits: {{chip: {}, bits: '{:b}'}}", chip, random.below(32)));
    } else if (choice < 19'800) {
      // Any pins at once. Those that reset an address are rare, or no write would get far.
      const bool rare = random.one_in(20);
      const std::string pin =
          rare ? random.pick({"RCLK", "RCLK", "MS"}) : random.pick({"WCLK", "WDATA", "H12"});
      random.set(pin, random.below(2));
      if (random.one_in(2)) random.wait(0ns, 200ns);
    } else if (choice < 19'990) {
      random.step("read: {}");
    } else if (choice < 19'999) {
      show_clock(random, settings);
      for (std::uint64_t i = random.below(4); i > 0; --i) random_keys(random);
      if (random.one_in(20)) overlap_keys(random);
    } else {
      random.set("RST", 0);
      random.wait(1ns, 100us);
      random.set("RST", 1);
    }
  };
}

}  // namespace dispsim::w33d0160

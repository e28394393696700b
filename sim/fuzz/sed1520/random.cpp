// A careless host: any command to any chips, resets in mid-access, and several chips read at once.
#include <fmt/core.h>

#include "sim/fuzz/sed1520/hosts.h"

namespace dispsim::sed1520 {
namespace {

using namespace std::chrono_literals;

std::uint64_t random_command(Traffic& random) {
  switch (random.below(8)) {
    case 0:
      return random.below(256);
    case 1:
      return random.between(70, 85);
    case 2:
      return random.below(kColumns);
    case 3:
      return 0xB8 | random.below(4);
    case 4:
      return 0xC0 | random.below(32);
    case 5:
      return random.pick({0xE0U, 0xEEU, 0xEEU, 0xE2U});
    default:
      return random.pick({0xA0U, 0xA1U, 0xA4U, 0xA4U, 0xA4U, 0xA5U, 0xA8U, 0xA9U, 0xA9U, 0xAEU,
                          0xAFU, 0xAFU, 0xAFU});
  }
}

// Any control pin to any level, and then each back to rest. They come at any speed, rings and
// runts included.
void flip_pins(Traffic& random, const Settings& settings) {
  const bool bus_68 = kRes.high(random.levels());
  const std::size_t chips = settings.sites.size();
  const std::string number = chips > 1 ? std::to_string(random.between(1, chips)) : "";
  const bool has_cs = settings.model.clock == model::Clock::aa;
  const std::string e = has_cs ? "E" : "E" + number;
  const auto change = [&](const std::string& pin, std::uint64_t level) {
    if (!random.one_in(8)) random.wait(1ns, random.one_in(2) ? 60ns : 400ns);
    random.set(pin, level);
  };
  const std::string cs = has_cs ? "CS" + number : settings.sites[1 % chips].cs ? "CS2" : e;
  for (std::uint64_t i = random.between(1, 16); i > 0; --i) {
    if (random.one_in(3)) random.set("DB", random.below(256));
    const std::string pin = random.pick<std::string>({"A0", "RW", e, e, cs});
    const bool reset = random.one_in(40);
    change(reset ? "RES" : pin, random.below(2));
  }
  change(e, bus_68 ? 0 : 1);
  change("RW", 1);
  if (cs != e) change(cs, 0);
  change("RES", bus_68 ? 1 : 0);
  random.wait(1ns, 400ns);
}

}  // namespace

RandomHost make_random_host(const Settings& settings) {
  return [settings](Traffic& random) {
    const std::uint64_t choice = random.below(1'000);
    const bool shared = writes_to_all(settings, random.levels());
    if (shared && choice < 700) {
      random.step("select: all");
    } else if (shared || random.one_in(20)) {
      const std::uint64_t chip = random.below(settings.sites.size() + 1);
      random.step(chip == 0 ? "select: all" : fmt::format("select: {}", chip));
    }
    if (random.one_in(100))
      random.step(random.pick({"host: {timing: minimum}", "host: {timing: relaxed}"}));
    if (random.one_in(4)) random.wait(0ns, 50us);
    if (random.one_in(1'000)) random.wait(1ms, 40ms);

    if (choice < 400) {
      random.step("data", random.below(256));
    } else if (choice < 700) {
      random.step("command", random_command(random));
    } else if (choice < 900) {
      random.step("read: any");
    } else if (choice < 950) {
      random.step("status: {}");
    } else if (choice < 995) {
      flip_pins(random, settings);
    } else {
      random.step("reset", random.one_in(2) ? 68 : 80);
    }
  };
}

}  // namespace dispsim::sed1520

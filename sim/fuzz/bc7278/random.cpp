// A careless host: any address, lost bits, pauses round the interface reset, and bouncing keys.
#include <fmt/core.h>

#include <algorithm>

#include "sim/fuzz/bc7278/hosts.h"

namespace dispsim::bc7278 {
namespace {

using namespace std::chrono_literals;

void random_command(Traffic& random) {
  std::uint64_t address = random.pick({0U, 1U, 2U, 3U, 0x10U, 0x11U, 0x12U, 0x13U, 0x18U, 0x1AU,
                                       0x1BU, 0x1BU, 0x1CU, 0x1CU, 0x1DU, 0xFFU});
  if (random.one_in(8)) address = random.below(random.one_in(2) ? 32 : 256);
  std::uint64_t data = random.below(256);
  // Mostly fast blinking, and targets that exist.
  if (!random.one_in(8))
    data &= address == 0x1A ? 0x03U : address == 0x1B ? 0x3FU : address == 0x1C ? 0x9FU : 0xFFU;
  random.step(fmt::format("command: [{}, {}]", address, data));
}

// A write to all the digits, in which MOSI's average decides each data bit by only a few clocks.
void close_votes(Traffic& random) {
  constexpr Time kLongestMemory = 2'646ns;  // 127 clocks at 48 MHz
  constexpr Time kMargin = 80ns;
  random.step("bits: '0001 1101'");
  for (int bit = 0; bit < 8; ++bit) {
    const std::uint64_t level = random.below(2);
    const Time first = random.time(2 * kMargin, 4us);
    const Time second = std::min(first, kLongestMemory);
    random.set("MOSI", level);
    random.set("CLK", 0);
    random.wait(first);
    random.set("MOSI", 1 - level);
    random.wait(second - kMargin, second + kMargin);
    random.set("CLK", 1);
    random.wait(1us, 8us);
  }
  random.wait(14ms, 15ms);
}

}  // namespace

RandomHost make_random_host(const Settings& /*settings*/) {
  return [](Traffic& random) {
    if (random.one_in(50))
      random.step(
          random.pick({"host: {clock: 64kHz}", "host: {clock: 47kHz}", "host: {clock: 1MHz}"}));
    if (random.one_in(3)) random.wait(0ns, 500us);
    if (random.one_in(60)) random.wait(27'500us, 29ms);
    if (random.one_in(4)) {
      random.set("MOSI", 0);
      random.wait(1ns, 100ns);
      random.set("MOSI", 1);
    }

    const std::uint64_t choice = random.below(200);
    if (choice < 2) {
      close_votes(random);
    } else if (choice < 180) {
      random_command(random);
    } else if (choice < 193) {
      const std::string_view change = random.pick({"press", "release"});
      const std::uint64_t key = random.below(16);
      random.step(fmt::format("{}: {{keys: S{}, bounce: {}}}", change, key,
                              random.pick({"0ms", "0ms", "1ms", "20ms"})));
    } else if (choice < 194) {
      random.set("S", random.below(0x10000));
    } else {
      random.set("MOSI", random.below(2));
      random.set("CLK", 0);
      random.wait(1ns, random.one_in(4) ? Time{30ms} : Time{100ns});
      while (random.one_in(2)) {
        random.set(random.pick({"MOSI", "MOSI", "CLK"}), random.below(2));
        random.wait(1ns, random.one_in(2) ? 60ns : 4us);
      }
      random.set("CLK", 1);
    }
  };
}

}  // namespace dispsim::bc7278

// A careless host on the I2C bus: other addresses, any rate, broken bytes and runts.
#include <fmt/core.h>

#include "sim/fuzz/hd44780/backpack/hosts.h"

namespace dispsim::hd44780::backpack {
namespace {

using namespace std::chrono_literals;

void random_transfer(const Settings& settings, Traffic& random) {
  const std::uint64_t address = settings.address ^ (random.one_in(4) ? 1U << random.below(7) : 0U);
  std::string step = fmt::format("i2c: {{address: {}, rate: {}", address,
                                 random.pick({"100kHz", "400kHz", "1MHz", "1500kHz"}));
  if (!random.one_in(4))
    step += fmt::format(", write: [{}, {}]", random.below(256), random.below(256));
  if (random.one_in(2)) step += random.pick({", read: any", ", read: [any, any, any]"});
  random.step(step + "}");
}

// The backpack's own address and some bits more, now and then with an edge out of place.
void ragged_transfer(const Settings& settings, Traffic& random) {
  const auto move = [&](const std::string& pin, std::uint64_t level) {
    random.set(pin, level);
    random.one_in(30) ? random.wait(0ns, 450ns) : random.wait(500ns, 900ns);
    if (!random.one_in(60)) return;
    const std::string other = random.pick({"SCL", "SDA"});
    for (std::uint64_t flips = random.between(1, 4); flips > 0; --flips) {
      random.set(other, flips % 2);
      random.wait(0ns, random.one_in(2) ? 60ns : 450ns);
    }
  };
  move("SDA", 0);
  const std::uint64_t header = std::uint64_t{settings.address} << 1 | random.below(2);
  for (std::uint64_t bit = 0, bits = random.between(1, 40); bit < bits; ++bit) {
    move("SCL", 0);
    move("SDA", bit < 8 ? header >> (7 - bit) & 1 : random.below(2));
    move("SCL", 1);
  }
  move("SDA", 1);
}

}  // namespace

void disturb(const Settings& settings, Traffic& random) {
  random.one_in(2) ? random_transfer(settings, random) : ragged_transfer(settings, random);
}

}  // namespace dispsim::hd44780::backpack

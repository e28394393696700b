// A careless host: it writes while busy, drops nibbles, and strobes with any timing.
#include "sim/fuzz/hd44780/hosts.h"

namespace dispsim::hd44780 {
namespace {

using namespace std::chrono_literals;

// Each kind of instruction is about as likely, though the slow ones are rarer and the display is
// mostly on.
std::uint64_t random_instruction(Traffic& random) {
  if (random.one_in(60)) return random.below(4);
  const std::uint64_t kind = std::uint64_t{4} << random.below(6);
  const std::uint64_t bits = random.below(kind);
  return kind | bits | (kind == 8 && !random.one_in(4) ? 4 : 0);
}

void raw_strobe(Traffic& random, const std::string& e, bool data_read) {
  random.set("RS", data_read ? 1 : random.below(2));
  random.set("RW", data_read ? 1 : random.below(2));
  if (!data_read) random.set("DB", random.below(256));
  random.wait(0ns, 100ns);
  random.set(e, 1);
  random.wait(1ns, 600ns);
  if (random.one_in(10)) {
    const std::string pin = random.pick({"RS", "RW", "DB7"});
    random.set(pin, random.below(2));
    random.wait(0ns, 200ns);
  }
  random.set(e, 0);
  while (random.one_in(4)) {  // rings and runts
    random.wait(0ns, 70ns);
    random.set(e, 1);
    random.wait(0ns, 30ns);
    random.set(e, 0);
  }
  random.wait(0ns, 100ns);
}

}  // namespace

RandomHost make_random_host(const Settings& settings) {
  return [settings, started = false](Traffic& random) mutable {
    if (!std::exchange(started, true)) random.wait(5ms, 16ms);
    if (random.one_in(100))
      random.step(
          random.pick({"host: {pace: none}", "host: {pace: delay}", "host: {pace: delay}"}));
    if (random.one_in(100))
      random.step(random.pick({"host: {timing: minimum}", "host: {timing: relaxed}"}));
    const bool two_chips = settings.geometry.two_chips();
    if (two_chips && random.one_in(10))
      random.step(random.pick({"select: 1", "select: 2", "select: all"}));
    if (random.one_in(3)) random.wait(0ns, 40us);
    if (random.one_in(2'000)) random.wait(1ms, 20ms);
    if (random.one_in(100'000)) random.wait(100ms, 600ms);  // to reach the other half of a blink

    const std::uint64_t choice = random.below(100);
    if (choice < 40) {
      random.step("data", random.below(random.one_in(4) ? 16 : 256));
    } else if (choice < 70) {
      random.step("command", random_instruction(random));
    } else if (choice < 82 && settings.can_read()) {
      random.step("status: {}");
    } else if (choice < 97 && settings.backpack) {
      backpack::disturb(*settings.backpack, random);
    } else if (choice < 97) {
      raw_strobe(random, settings.strobe_name(two_chips ? random.below(2) : 0), choice < 92);
    } else if (choice < 99) {
      random.step("nibble", random.below(16));
    } else {
      // Back in step with the chip, whatever state it is in.
      for (int i = 0; i < 3; ++i) {
        random.wait(60us, 60us);
        random.step("nibble: 3");
      }
      if (!settings.backpack) random.step("host: {bus: 8}");
    }
  };
}

}  // namespace dispsim::hd44780

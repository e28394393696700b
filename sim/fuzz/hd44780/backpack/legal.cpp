#include "sim/fuzz/hd44780/backpack/legal.h"

namespace dispsim::hd44780::backpack {

void LegalPorts::add(const LegalBus::Access& access) {
  const PinOrder& order = settings_.order;
  const std::uint8_t levels =
      order.levels(access.address.at("RS") != 0, access.read, access.byte >> 4, true);
  const unsigned strobed =
      levels | order.mask(access.strobes.front() == "E2" ? Wire::e2 : Wire::e1);

  write(levels);
  bus_.not_before(access.not_before);
  write(strobed);
  if (access.read) {
    // The bus is too slow to be sure of an answer that passes, such as BF=1.
    const unsigned known = access.expected_until == kLongestTime ? access.bits >> 4 : 0;
    const unsigned data = order.with_nibble(0xF);
    const unsigned others = strobed & ~data & order.readable();
    start(true);
    for (std::uint64_t left = random_.between(1, 2); left > 0; --left) {
      bus_.read(static_cast<std::uint8_t>(others | order.with_nibble(access.byte >> 4)),
                static_cast<std::uint8_t>(~data | order.with_nibble(known)), left == 1);
    }
  }
  write(levels);
}

// The ports follow the rise of SCL by the core's latency.
Time LegalPorts::ended() const {
  return bus_.last_rise() + settings_.clocking.time_of_clock(settings_.clocking.hold_off() + 9);
}

void LegalPorts::start(bool read) {
  if (random_.one_in(2)) bus_.stop();
  if (random_.one_in(10)) {
    const bool reads = random_.one_in(2);
    const auto byte = static_cast<std::uint8_t>(random_.below(256));
    bus_.start(static_cast<std::uint8_t>(settings_.address ^ 1U << random_.below(7)), reads, false);
    reads ? bus_.read(byte, 0xFF, true) : bus_.write(byte);
  }
  bus_.start(settings_.address, read, true);
  writing_ = !read;
}

void LegalPorts::write(unsigned levels) {
  if (!writing_ || random_.one_in(4)) start(false);
  bus_.write(static_cast<std::uint8_t>(levels));
}

}  // namespace dispsim::hd44780::backpack

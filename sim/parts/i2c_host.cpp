#include "sim/parts/i2c_host.h"

#include <algorithm>
#include <utility>

namespace dispsim::i2c {

Times even_times(Time period) {
  const Time half = period / 2;
  return {.period = period,
          .low = half,
          .high = half,
          .data_setup = half / 2,
          .start_setup = half,
          .start_hold = half,
          .stop_setup = half,
          .bus_free = half};
}

Host::Host(Bench& bench, const Times& times)
    : bench_(bench), times_(times), sda_(*bench.board().host_pins().need("SDA", {}).pin) {}

bool Host::start(std::uint8_t address, bool read) {
  if (std::exchange(busy_, true)) {
    raise_clock(true);
    bench_.wait(times_.start_setup);
  } else {
    bench_.wait(times_.bus_free);
  }
  bench_.set(PinSetting::to(kSda, 0));
  bench_.wait(times_.start_hold);
  bench_.set(PinSetting::to(kScl, 0));
  return write(static_cast<std::uint8_t>(address << 1 | (read ? 1 : 0)));
}

bool Host::write(std::uint8_t byte) {
  for (int i = 7; i >= 0; --i) bit((byte >> i & 1) != 0);
  return !bit(true);
}

std::uint8_t Host::read(bool is_last) {
  unsigned byte = 0;
  for (int i = 0; i < 8; ++i) byte = byte << 1 | (bit(true) ? 1 : 0);
  bit(is_last);
  return static_cast<std::uint8_t>(byte);
}

void Host::stop() {
  raise_clock(false);
  bench_.wait(times_.stop_setup);
  bench_.set(PinSetting::to(kSda, 1));
  busy_ = false;
}

// Returns the level on SDA as SCL rises.
bool Host::raise_clock(bool sda) {
  bench_.wait(times_.low - times_.data_setup);
  bench_.set(PinSetting::to(kSda, sda ? 1 : 0));
  bench_.wait(times_.data_setup);
  bench_.set(PinSetting::to(kScl, 1));
  return bench_.read(sda_) != 0;
}

bool Host::bit(bool sda) {
  const bool level = raise_clock(sda);
  bench_.wait(std::max(times_.high, times_.period - times_.low));
  bench_.set(PinSetting::to(kScl, 0));
  return level;
}

}  // namespace dispsim::i2c

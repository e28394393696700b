#include "golden/bc7278/spi.h"

namespace dispsim::golden::bc7278 {

void Spi::clock_fell(std::uint16_t key_map) {
  ticks_to_reset = kResetTicks;
  if (bits_received == 0) to_send = key_map;
  miso = (to_send & 0x8000) != 0;
  to_send = static_cast<std::uint16_t>((to_send << 1) | 1);
}

std::optional<Command> Spi::clock_rose(bool mosi) {
  ticks_to_reset = kResetTicks;
  received = static_cast<std::uint16_t>((received << 1) | (mosi ? 1 : 0));
  if (++bits_received < kCommandBits) return std::nullopt;
  bits_received = 0;
  return Command{.address = static_cast<std::uint8_t>(received >> 8),
                 .data = static_cast<std::uint8_t>(received)};
}

void Spi::advance(std::uint64_t ticks) {
  if (ticks < ticks_to_reset) {
    ticks_to_reset -= static_cast<unsigned>(ticks);
  } else {
    ticks_to_reset = 0;
    bits_received = 0;
  }
}

}  // namespace dispsim::golden::bc7278

// The SPI port: commands in, the key map out. It has no chip select, so silence frames it.
#pragma once

#include <cstdint>
#include <optional>

namespace dispsim::golden::bc7278 {

struct Command {
  std::uint8_t address = 0;
  std::uint8_t data = 0;
};

struct Spi {
  static constexpr unsigned kCommandBits = 16;
  // Two scans, so the reset has happened by 28 ms wherever the edge fell between two ticks.
  static constexpr unsigned kResetTicks = 112;

  std::uint16_t received = 0;
  unsigned bits_received = 0;
  std::uint16_t to_send = 0xFFFF;  // what is left of the latched map, then ones
  bool miso = true;
  unsigned ticks_to_reset = 0;  // 0 once it has happened

  void clock_fell(std::uint16_t key_map);

  // Gives the command that this bit completes, if it does.
  std::optional<Command> clock_rose(bool mosi);

  void advance(std::uint64_t ticks);

  bool operator==(const Spi&) const = default;
};

}  // namespace dispsim::golden::bc7278

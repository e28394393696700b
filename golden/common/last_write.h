// The latest write to a memory. No pin shows this; it is for the waves.
#pragma once

#include <cstdint>

namespace dispsim::golden {

struct LastWrite {
  std::uint8_t number = 0;  // it steps with each write, so that a repeated one shows too
  std::uint16_t address = 0;
  std::uint8_t data = 0;

  void note(unsigned at, unsigned value) {
    *this = {static_cast<std::uint8_t>(number + 1), static_cast<std::uint16_t>(at),
             static_cast<std::uint8_t>(value)};
  }

  bool operator==(const LastWrite&) const = default;
};

}  // namespace dispsim::golden

// The registers, and what each command does to them.
#pragma once

#include <array>
#include <cstdint>

#include "../common/last_write.h"

namespace dispsim::golden::bc7278 {

inline constexpr unsigned kDigits = 4;

// What a command did.
struct Effect {
  enum class Kind {
    none,  // its address is unused, or its target is out of range
    dummy,
    display,
    segment_blink,
    character_blink,
    blink_frequency,
    hex_decoder,
    segment_control,
    global_write,
  };

  Kind kind = Kind::none;
  unsigned target = 0;  // the digit, or for segment_control the segment
  unsigned value = 0;   // for segment_control, 1 is off
};

struct Registers {
  std::array<std::uint8_t, kDigits> display = {0xFF, 0xFF, 0xFF, 0xFF};  // bit 0 is A; 0 is lit
  std::array<std::uint8_t, kDigits> segment_blink = {};
  std::uint8_t character_blink = 0;  // bit 0 is digit 0
  std::uint8_t blink_scans = 0x10;   // the length of each phase
  LastWrite last_write = {};

  Effect write(std::uint8_t address, std::uint8_t data);

  // Bit 0 is A, and 1 is lit.
  std::uint8_t lit_segments(unsigned digit, bool blink_dark) const;

  bool operator==(const Registers&) const = default;
};

}  // namespace dispsim::golden::bc7278

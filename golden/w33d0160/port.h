// The serial port, and the 168 bits that it writes.
#pragma once

#include <bitset>
#include <cstdint>

#include "../common/last_write.h"
#include "calendar.h"
#include "config.h"

namespace dispsim::golden::w33d0160 {

struct Port {
  static constexpr unsigned kMemoryBits = 168;
  static constexpr unsigned kBlankBit = 160;
  static constexpr unsigned kHideClockBit = 161;
  static constexpr unsigned kReadBits = 48;

  std::bitset<kMemoryBits> memory;
  unsigned write_address = 0;  // rests at kMemoryBits while an overrun shifts
  unsigned read_address = 0;
  bool reading = false;  // the last clock to fall was RCLK
  std::uint64_t latched_time = 0;
  bool rdata = false;
  LastWrite last_write = {};

  // These say whether the write address went back to 0.
  bool ms_changed(bool active);
  bool wclk_fell();
  // These give the address that they used.
  unsigned wclk_rose(bool wdata, Overrun overrun);
  unsigned rclk_fell(const Calendar& calendar, bool h12);

  bool operator==(const Port&) const = default;
};

}  // namespace dispsim::golden::w33d0160

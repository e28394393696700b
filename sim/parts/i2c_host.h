// An I2C controller that works a bench's pins.
#pragma once

#include <cstdint>

#include "sim/bench/bench.h"
#include "sim/parts/i2c.h"

namespace dispsim::i2c {

// Every interval is half of this period, and SDA changes in the middle of the low half.
Times even_times(Time period);

class Host {
 public:
  // It keeps to each of `times` exactly, where the period allows.
  Host(Bench& bench, const Times& times);

  // A repeated START if a transfer is under way. These two return whether the byte was
  // acknowledged.
  bool start(std::uint8_t address, bool read);
  bool write(std::uint8_t byte);
  std::uint8_t read(bool is_last);
  void stop();

 private:
  bool raise_clock(bool sda);
  bool bit(bool sda);

  Bench& bench_;
  Times times_;
  const Pin& sda_;
  bool busy_ = false;
};

}  // namespace dispsim::i2c

// Decodes all the traffic on an I2C bus, whichever device it is for.
#pragma once

#include <cstdint>
#include <optional>

#include "sim/model/inputs.h"
#include "sim/parts/i2c.h"

namespace dispsim::i2c {

struct Condition {
  bool is_start;
  Time time;
  unsigned bits_lost;    // of a byte that it cut short
  std::uint8_t address;  // of the transfer that it ended
};

struct Byte {
  std::uint8_t address;
  bool read;
  std::optional<std::uint8_t> data;  // none for the address itself
  bool acknowledged;
};

class Listener {
 public:
  struct Heard {
    std::optional<Condition> condition;  // it came before this change, which has confirmed it
    std::optional<Byte> byte;
  };

  Heard watch(const PinChange& change);

  // The pins have not changed, and it is now this late.
  std::optional<Condition> settle(Time now);
  Time settles_at() const { return moved_ ? *moved_ + kBridge : Time::max(); }

 private:
  Condition confirm();
  std::optional<Byte> take_bit(bool level);

  std::optional<Time> moved_;  // when SDA did, under a high SCL
  bool moved_down_ = false;
  bool busy_ = false;
  std::optional<std::uint8_t> header_;  // the address and the direction
  unsigned bits_ = 0;
  std::uint8_t byte_ = 0;
};

}  // namespace dispsim::i2c

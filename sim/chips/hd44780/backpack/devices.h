// What a host has sent to each address on the bus, and which of them is most likely a backpack.
#pragma once

#include <map>
#include <vector>

#include "sim/model/board.h"
#include "sim/parts/i2c_listener.h"

namespace dispsim::hd44780::backpack {

struct Device {
  bool acknowledged = false;
  std::vector<std::uint8_t> written;  // the first few thousand bytes

  // Whether one bit keeps falling by itself, as E does.
  bool is_strobed() const;
  auto likeness() const {
    const bool strobed = is_strobed();
    return std::tuple(strobed && acknowledged, strobed, acknowledged, written.size());
  }
};

class Devices {
 public:
  void add(const i2c::Byte& byte);

  const std::map<std::uint8_t, Device>& all() const { return devices_; }
  std::string names_but(std::uint8_t address) const;  // "3CH, 68H"

 private:
  std::map<std::uint8_t, Device> devices_;
};

std::optional<Inferred> infer_address(const PinChanges& next);

}  // namespace dispsim::hd44780::backpack

// Arduino's boards.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "sim/base/value.h"

namespace dispsim::avr {

struct Arduino {
  static constexpr std::uint32_t kHertz = 16'000'000;
  // Their fuses ask for 16K cycles of the crystal, and then 65 ms.
  static constexpr Time kStartup = std::chrono::milliseconds{66};

  // A0 and so on. One with no port is an input of the ADC alone.
  struct Analog {
    std::string port;
    int channel;
  };

  std::string name;
  std::string mcu;
  Strings digital;  // the port's pin for each number, as in "PB4"
  std::vector<Analog> analog;
};

const Arduino& find_arduino(const Value& name);

}  // namespace dispsim::avr

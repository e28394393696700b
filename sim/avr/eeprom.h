// The EEPROM's control register. To simavr a write takes no time, and always erases first.
#pragma once

#include <avr_eeprom.h>

#include "sim/avr/core.h"

namespace dispsim::avr {

class Eeprom {
 public:
  Eeprom(Core& core, avr_eeprom_t& registers);

 private:
  void write_control(std::uint8_t value);
  void program();
  std::uint8_t& cell() const;
  void update_interrupt();

  Core& core_;
  avr_eeprom_t& registers_;
  Core::Timer unlocked_;
  Core::Timer busy_;
};

}  // namespace dispsim::avr

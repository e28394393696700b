// What the datasheets say of each kind of AVR, where simavr does not know it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "sim/base/text.h"

namespace dispsim::avr {

// Some bits of a register, at its address in data space.
struct Bits {
  std::uint16_t address = 0;  // 0 if the AVR has no such thing
  std::uint8_t mask = 0xFF;
};

struct Family {
  // A pin's name, such as "PB5". All are empty if the AVR has no such peripheral.
  struct SpiPins {
    std::string ss, sck, mosi, miso;
  };
  struct TwiPins {
    std::string scl, sda;
  };
  struct Sleep {
    std::uint16_t address;
    std::uint8_t enable;
    std::uint8_t stops_clock;  // any of these bits chooses a mode without the I/O clock
    std::uint8_t sm0;          // alone it chooses ADC noise reduction, and with those, power-save
  };
  struct Unsimulated {
    Bits switched_on_by;
    const char* what;
    bool by_reading = false;  // a read of the register counts, and a write does not
  };

  Strings members;  // as simavr names them
  Sleep sleep;
  std::uint16_t clkpr = 0;
  bool pin_toggles = true;         // writing 1 to a bit of PINx toggles that of PORTx
  bool sbi_writes_one_bit = true;  // or else it writes back every flag that it read
  SpiPins spi = {};
  TwiPins twi = {};
  Strings uart_pins = {};  // those of the first, RXD and then TXD
  std::vector<Unsimulated> unsimulated = {};
};

// Null if it is not known. The ATmega16M1 is left out, because simavr 1.6 crashes as it makes one.
const Family* family_of(const std::string& mcu);

}  // namespace dispsim::avr

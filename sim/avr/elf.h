// Firmware as avr-gcc links it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace dispsim::avr {

struct Firmware {
  std::string file;
  std::string mcu = {};  // empty if the file does not say
  std::vector<std::uint8_t> flash = {};
  std::vector<std::uint8_t> eeprom = {};
};

// simavr has a reader too, but it trusts the file.
Firmware read_firmware(const std::string& file);

}  // namespace dispsim::avr

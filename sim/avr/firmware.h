// Firmware as avr-gcc links it, or as Intel HEX.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dispsim::avr {

struct Firmware {
  std::string file;
  std::string mcu = {};  // empty if the file does not say
  std::optional<std::uint32_t> hertz = {};
  std::vector<std::uint8_t> flash = {};
  std::vector<std::uint8_t> eeprom = {};
  std::string elf = {};  // the whole file, if it is one, for its debug information

  // At one of the linker's addresses. Fuses and lock bits are not used.
  void place(std::string_view bytes, std::uint64_t address);
};

// simavr has readers too, but they trust the file.
Firmware read_firmware(const std::string& file);

// These fill in what the file's bytes give.
void parse_elf(std::string bytes, Firmware& firmware);
void parse_hex(std::string_view text, Firmware& firmware);

}  // namespace dispsim::avr

#include "golden/sed1520/commands.h"

#include <array>

namespace dispsim::golden::sed1520 {
namespace {

struct Encoding {
  Command command;
  std::uint8_t code;
  std::uint8_t operand_mask;
};

constexpr std::array kCommandTable = {
    Encoding{Command::display_on_off, 0b1010'1110, 0b0000'0001},
    Encoding{Command::display_start_line, 0b1100'0000, 0b0001'1111},
    Encoding{Command::page_address_set, 0b1011'1000, 0b0000'0011},
    Encoding{Command::column_address_set, 0b0000'0000, 0b0111'1111},
    Encoding{Command::adc_select, 0b1010'0000, 0b0000'0001},
    Encoding{Command::static_drive_on_off, 0b1010'0100, 0b0000'0001},
    Encoding{Command::duty_select, 0b1010'1000, 0b0000'0001},
    Encoding{Command::read_modify_write, 0b1110'0000, 0},
    Encoding{Command::end, 0b1110'1110, 0},
    Encoding{Command::reset, 0b1110'0010, 0},
};

}  // namespace

Decoded decode(std::uint8_t byte) {
  for (const auto& [command, code, operand_mask] : kCommandTable) {
    if ((byte & ~operand_mask) == code) {
      return {command, static_cast<std::uint8_t>(byte & operand_mask)};
    }
  }
  return {Command::undefined, 0};
}

}  // namespace dispsim::golden::sed1520

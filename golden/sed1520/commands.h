// The datasheet's command table: what a byte written with A0 low means.
#pragma once

#include <cstdint>

namespace dispsim::golden::sed1520 {

enum class Command {
  display_on_off,
  display_start_line,
  page_address_set,
  column_address_set,
  adc_select,
  static_drive_on_off,
  duty_select,
  read_modify_write,
  end,
  reset,
  undefined,
};

struct Decoded {
  Command command;
  std::uint8_t operand;  // the bits that the table leaves to the host
};

Decoded decode(std::uint8_t byte);

}  // namespace dispsim::golden::sed1520

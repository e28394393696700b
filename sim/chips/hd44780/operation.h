// A bus transfer in the datasheet's words.
#pragma once

#include <string>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

// The command table tells instructions apart by their highest 1.
enum class Instruction {
  none,  // 00H
  clear_display,
  return_home,
  entry_mode_set,
  display_control,
  cursor_shift,
  display_shift,
  function_set,
  set_cgram_address,
  set_ddram_address
};

Instruction instruction_of(unsigned byte);

// A completed byte, which reads as "Set DDRAM Address 40H" or "Write 48H 'H'".
struct Described {
  model::Transfer transfer;
  bool in_cgram;
  model::Rom rom;

  std::string text() const;
};

}  // namespace dispsim::hd44780

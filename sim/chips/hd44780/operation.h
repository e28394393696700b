// A bus transfer in the datasheet's words.
#pragma once

#include <string>

#include "golden/hd44780/instructions.h"
#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

using model::Instruction;

// A completed byte, which reads as "Set DDRAM Address 40H" or "Write 48H 'H'".
struct Described {
  model::Transfer transfer;
  bool in_cgram;
  model::Rom rom;

  std::string text() const;
};

}  // namespace dispsim::hd44780

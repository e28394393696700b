// A bus transfer in the datasheet's words.
#pragma once

#include <string>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

// "Set DDRAM Address 40H", "Write 48H 'H'". `state` is the chip's as the byte completes.
std::string describe(const model::Transfer& transfer, const model::State& state, model::Rom rom);

}  // namespace dispsim::hd44780

// Explains a host's first strobes by a bus whose width is not the one that the chip was told.
#pragma once

#include <span>

#include "sim/chips/hd44780/causes/trial.h"

namespace dispsim::hd44780 {

std::optional<Guess> guess_width(std::span<const Strobe> strobes);

}  // namespace dispsim::hd44780

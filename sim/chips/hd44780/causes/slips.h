// Explains why host and chip fell out of step, by trying one small change at each strobe.
#pragma once

#include <span>

#include "sim/chips/hd44780/causes/trial.h"

namespace dispsim::hd44780 {

// `start` has taken all that came before these strobes.
std::optional<Guess> guess_slip(const Trial& start, std::span<const Strobe> strobes);

}  // namespace dispsim::hd44780

// Says why a screen is blank.
#pragma once

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

void explain_if_blank(const Screen& screen, const model::State& state, Findings& findings);

}  // namespace dispsim::hd44780

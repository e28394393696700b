// Says why a screen lacks what was written to it.
#pragma once

#include "sim/chips/sed1520/board.h"

namespace dispsim::sed1520 {

// `states` has one for each chip.
void explain_screen(const Settings& settings, const std::vector<model::State>& states,
                    const Report& report);

}  // namespace dispsim::sed1520

// Says why a screen lacks what was written to it.
#pragma once

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

// A host that `scrolls` means some of its text to be out of sight.
void explain_screen(bool blank, const model::State& state, const Geometry& geometry, bool scrolls,
                    const Report& report);

}  // namespace dispsim::hd44780

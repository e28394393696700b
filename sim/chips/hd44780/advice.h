// Says why a screen lacks what was written to it.
#pragma once

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

struct History {
  bool scrolls;  // so the host means some of its text to be out of sight
  bool told_of_one_line;
};

void explain_screen(bool blank, const model::State& state, const Geometry& geometry,
                    History history, const Report& report);
Cause explain_one_line(const Report& report);

}  // namespace dispsim::hd44780

// The press and release steps of chips that have push-buttons, which their datasheets call keys.
#pragma once

#include <vector>

#include "sim/bench/chip_type.h"

namespace dispsim {

// Each button that `names` lists. `buttons` holds the inputs that are buttons.
std::vector<Levels> parse_buttons(const Value& names, const Pinout& pinout, Levels buttons);

// The argument is a button, a list, or {keys: ..., bounce: TIME}.
Action compile_button_change(const Value& argument, const Pinout& pinout, Levels buttons,
                             bool pressed);

}  // namespace dispsim

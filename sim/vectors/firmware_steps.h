// The steps that act on a microcontroller, and not on the display.
#pragma once

#include "sim/bench/bench.h"

namespace dispsim {

Action compile_serial(const Value& argument);
Action compile_port(const Value& argument);
Action compile_analog(const Value& argument);
Action compile_reset_button(Time held_for);

}  // namespace dispsim

// The backpack's part in `dispsim fuzz`.
#pragma once

#include "sim/chips/hd44780/backpack/board.h"
#include "sim/fuzz/steering.h"

namespace dispsim::hd44780::backpack {

// One careless operation on the I2C bus itself.
void disturb(const Settings& settings, Traffic& random);

// A backpack has a plan of its own, in place of the display's.
CoveragePlan make_plan();
SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

}  // namespace dispsim::hd44780::backpack

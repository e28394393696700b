// The screen entries of an expect step.
#pragma once

#include "sim/base/value.h"
#include "sim/bench/chip_type.h"

namespace dispsim {

// Lets one frame pass and checks every screen entry in `fields`. Empty if there is none.
Action compile_expect_screen(const Fields& fields, const ChipType& chip);

}  // namespace dispsim

// The screen keys of an expect step.
#pragma once

#include "sim/bench/chip.h"
#include "sim/formats/value.h"

namespace dispsim {

// Lets one frame pass and checks every screen key in `fields`. Empty if there is none.
Action compile_expect_screen(const Fields& fields, const Chip& chip);

}  // namespace dispsim

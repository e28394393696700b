// The measure step, which counts and times the edges of pins while other steps run.
#pragma once

#include "sim/base/value.h"
#include "sim/bench/chip_type.h"

namespace dispsim {

// `fields` has the step's counts and times, and `steps` is what runs meanwhile.
Action compile_measure(const Value& argument, const Fields& fields, Action steps,
                       const Board& board);

}  // namespace dispsim

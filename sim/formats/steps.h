// Turns a vector's steps into something that the bench can run.
#pragma once

#include "sim/bench/chip.h"
#include "sim/formats/value.h"

namespace dispsim {

// The steps that every chip has.
const std::vector<Topic>& common_steps();

// The result refers to `board`, which must outlive it.
Action compile_steps(const Value& steps, const Chip& chip, Board& board);

}  // namespace dispsim

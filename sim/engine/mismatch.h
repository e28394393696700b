// A difference between the models, in words.
#pragma once

#include <string>

#include "sim/engine/comparison.h"
#include "sim/model/panel.h"

namespace dispsim {

// One line, with the whole output as each model has it.
std::string describe(const Mismatch& mismatch);

// Which of its bits differ, the lowest first.
std::vector<int> differing_bits(const Mismatch& mismatch);

// A sentence for each of the first few of those: its name, its levels, and what it draws. `panel`
// is null for an output that is not the display's.
Strings explain(const Mismatch& mismatch, const Panel* panel, const Outputs& golden);

}  // namespace dispsim

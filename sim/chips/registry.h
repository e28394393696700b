// The chips that dispsim has. Each is described by a chip() in its own folder.
#pragma once

#include "sim/bench/chip.h"

namespace dispsim {

const Chips& all_chips();

}  // namespace dispsim

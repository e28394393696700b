// The chips that dispsim has. Each is described by a chip() in its own folder.
#pragma once

#include "sim/bench/chip_type.h"

namespace dispsim {

const ChipTypes& all_chips();

}  // namespace dispsim

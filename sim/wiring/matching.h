// Finds a capture's signals by their names.
#pragma once

#include <string>
#include <vector>

#include "sim/wiring/wiring.h"

namespace dispsim {

// `maps` holds the user's PIN=SIGNAL choices; the other pins are matched by name.
Wiring wire_capture(const Pinout& pinout, const std::vector<Signal>& signals, const Strings& maps,
                    const std::string& file);

}  // namespace dispsim

// Guesses the pins that no name gave, from what the signals do. A guess is only ever suggested.
#pragma once

#include <vector>

#include "sim/wiring/activity.h"
#include "sim/wiring/wiring.h"

namespace dispsim {

// The --map options that would complete `matched`; none if too few signals move.
Strings guess_options(const Wiring& matched, const std::vector<Signal>& signals,
                      const Survey& survey);

}  // namespace dispsim

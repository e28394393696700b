// Finds a capture's signals by their names. It chooses them as one set: those that share a scope
// and a prefix belong together.
#pragma once

#include <string>
#include <vector>

#include "sim/wiring/activity.h"
#include "sim/wiring/mapping.h"

namespace dispsim {

struct Match {
  Wiring wiring;
  std::size_t by_name = 0;  // how many of its pins were found so
  Strings warnings = {};

  // If the capture cannot be played so: why, and the options that would most likely mend it. There
  // are none if the names give no clue.
  std::string problem = {};
  Strings options = {};
};

// `survey` is called only if two choices are equally good. Throws InputError for a bad choice.
Match match_capture(const Pinout& pinout, const std::vector<Signal>& signals,
                    const WiringChoices& choices, const Survey& survey);

// "--map", "PIN=SIGNAL".
Strings map_option(const PinBits& pin, const Signal& signal);

}  // namespace dispsim

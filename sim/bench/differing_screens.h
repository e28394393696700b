// What each model shows by itself after a mismatch.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "sim/bench/screen_recorder.h"

namespace dispsim {

struct DifferingScreens {
  Shot rtl;
  Shot golden;
  std::string difference;  // "3 dots differ; the first is at x=4, y=0"
};

// Runs the host again on each model alone, and gives a frame soon after `mismatch` in which
// they differ. Nothing if the next few frames are alike. The time is since power-on.
std::optional<DifferingScreens> find_differing_screens(const Board& board, const Action& host,
                                                       BenchOptions options, Time mismatch,
                                                       bool painted);

}  // namespace dispsim

// A replay's result for scripts: see docs/replay.md.
#pragma once

#include <string>

#include "sim/bench/job.h"

namespace dispsim {

std::string report_json(const Chip& chip, const Result& result);

}  // namespace dispsim

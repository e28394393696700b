// Results for scripts: see docs/replay.md and docs/reports.md.
#pragma once

#include <string>

#include "sim/reports/record.h"

namespace dispsim {

std::string report_json(const ChipType& chip, const Result& result);
std::string report_json(const Records& records);

}  // namespace dispsim

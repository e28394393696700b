// Results for scripts: see docs/replay.md and docs/reports.md.
#pragma once

#include <string>

#include "sim/reports/record.h"

namespace dispsim {

// `rtl` is the folder of the user's own cores, or empty.
std::string report_json(const ChipType& chip, const Result& result, const std::string& rtl = {});
std::string report_json(const Records& records, const std::string& rtl);

}  // namespace dispsim

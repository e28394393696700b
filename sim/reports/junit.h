// A regression as JUnit XML, which CI services read.
#pragma once

#include <string>

#include "sim/reports/record.h"

namespace dispsim {

// `program` is how the user calls dispsim.
std::string report_junit(const Records& records, const std::string& program);

}  // namespace dispsim

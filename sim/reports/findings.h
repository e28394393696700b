// Findings in words, for someone who wants the one cause.
#pragma once

#include <string>

#include "sim/model/findings.h"

namespace dispsim {

// The violations in order of time, and then the hints, unless a hint explains the violations. Each
// has its likely consequences folded under it. A rule shows a few different messages, and a count
// of the rest.
std::string report_findings(const Findings& findings, bool with_hints = true);

}  // namespace dispsim

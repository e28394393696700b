// Findings in words, for someone who wants the one cause.
#pragma once

#include <string>

#include "sim/model/findings.h"

namespace dispsim {

inline std::string_view name_of(Rule::Kind kind) {
  return kind == Rule::hint ? "hint" : "violation";
}

// The first cause, then the violations in order of time, and then the hints. Each has its likely
// consequences folded under it. A rule shows a few different messages, and a count of the rest.
std::string report_findings(const Findings& findings, bool with_hints = true);

}  // namespace dispsim

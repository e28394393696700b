// A run's result in words.
#pragma once

#include <string>

#include "sim/bench/job.h"

namespace dispsim {

std::string report_operation(const Operation& operation);

// Where and why it failed, the bus operations before that, and the command that opens its waves.
// `program` is how the user calls dispsim.
std::string report_failure(const Result& result, const std::string& program);

// A few findings of each rule, and a count of the rest. `label` is "violation" or "hint".
std::string report_findings(const FindingList& findings, std::string_view label);

std::string indented(const std::string& lines, std::size_t by);

// One word for a POSIX shell.
std::string shell_word(const std::string& text);

}  // namespace dispsim

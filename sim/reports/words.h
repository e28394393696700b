// A run's result in words.
#pragma once

#include <string>

#include "sim/reports/findings.h"
#include "sim/reports/record.h"

namespace dispsim {

std::string report_operation(const Operation& operation);

std::string_view name_of(Failure::Kind kind);

// Where and why it stopped early, if it did, and the bus operations before that.
std::string report_stop(const Result& result);

// The same, and the command that opens a failure's waves. `program` is how the user calls dispsim.
std::string report_failure(const Result& result, const std::string& program);

// Each screen with its time if they were listed, and otherwise the last.
std::string report_screens(const Result& result);

// Under a heading, and with control characters made visible; nothing if there are no bytes.
std::string report_serial(const std::string& bytes);

// One line: how much was judged, on which models, and with what verdict.
std::string report_summary(const Result& result, Models models);

// What goes under a test's verdict. With `show`, that includes its screen and every hint.
std::string report_test(const Record& record, bool show, const std::string& program);

std::string indented(const std::string& lines, std::size_t by);

}  // namespace dispsim

#include "sim/formats/reports/junit.h"

#include <fmt/core.h>

#include "sim/formats/reports/markup.h"
#include "sim/formats/reports/words.h"

namespace dispsim {
namespace {

std::string test_case(const Record& record, const std::string& program) {
  std::string xml =
      fmt::format(R"(    <testcase classname="{}" name="{}" file="{}" line="{}" time="{:.3f}">)",
                  record.chip.empty() ? "input" : record.chip, escaped(record.name),
                  escaped(record.place.file), record.place.line, record.real_time.count());
  if (record.verdict() == Verdict::error) {
    xml += fmt::format(R"(<error message="{0}">{0}</error>)", escaped(record.error));
  } else if (const auto& failure = record.result.failure) {
    xml += fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", name_of(failure->kind),
                       escaped(failure->what()), escaped(report_test(record, false, program)));
  }
  if (!record.result.drawing.empty())
    xml += "<system-out>" + escaped(record.result.drawing) + "</system-out>";
  return xml + "</testcase>\n";
}

}  // namespace

std::string report_junit(const Records& records, const std::string& program) {
  std::string cases;
  double seconds = 0;
  for (const Record& record : records) {
    cases += test_case(record, program);
    seconds += record.real_time.count();
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuites {0}>\n  <testsuite {0}>\n{1}  </testsuite>\n</testsuites>\n",
      fmt::format(R"(name="dispsim" tests="{}" failures="{}" errors="{}" time="{:.3f}")",
                  records.size(), count(records, Verdict::fail), count(records, Verdict::error),
                  seconds),
      cases);
}

}  // namespace dispsim

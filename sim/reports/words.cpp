#include "sim/reports/words.h"

#include <fmt/core.h>

#include <array>
#include <map>
#include <sstream>

namespace dispsim {
namespace {

constexpr std::uint64_t kShownPerRule = 5;

}  // namespace

std::string report_operation(const Operation& operation) {
  return fmt::format("  {:>14}  {}\n", format_time(operation.time), operation.text());
}

std::string_view name_of(Failure::Kind kind) {
  constexpr std::array kNames{"mismatch", "panel", "expectation", "violation"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string report_stop(const Result& result) {
  if (!result.failure || result.failure->kind == Failure::Kind::violation) return "";
  const Failure& failure = *result.failure;
  std::string text = fmt::format("{}: at {}, in '{}': {}\n", failure.step.place.str(),
                                 format_time(failure.time), failure.step.name, failure.what());
  if (result.findings.operation_count > 0) text += "last bus operations:\n";
  for (const Operation& operation : result.findings.recent()) text += report_operation(operation);
  return text;
}

std::string report_failure(const Result& result, const std::string& program) {
  if (!result.failure) return "";
  std::string text = report_stop(result);
  if (!result.waves.empty()) {
    text +=
        fmt::format("waves: {} view {}\n", shell_word(program), shell_word(result.waves.string()));
  }
  if (!result.waves_error.empty()) text += "no waves: " + result.waves_error + "\n";
  return text;
}

std::string report_test(const Record& record, bool show, const std::string& program) {
  const Result& result = record.result;
  std::string text = show ? result.drawing : "";
  if (result.failure && !record.checks.empty()) text += "checks: " + record.checks + "\n";
  text += report_findings(result.findings.violations, "violation");
  if (result.failure || show) text += report_findings(result.findings.hints, "hint");
  return text + report_failure(result, program);
}

std::string report_findings(const FindingList& findings, std::string_view label) {
  std::string text;
  std::map<std::string, std::uint64_t> shown;
  for (const Finding& finding : findings.kept()) {
    if (++shown[finding.rule] > kShownPerRule) continue;
    text += fmt::format("{} {} at {} ({})\n  {}\n", label, finding.rule, format_time(finding.time),
                        finding.place.str(), finding.message);
  }
  for (const auto& [rule, count] : findings.counts()) {
    if (count > kShownPerRule)
      text += fmt::format("... and {} more of {}\n", count - kShownPerRule, rule);
  }
  return text;
}

std::string indented(const std::string& lines, std::size_t by) {
  std::string text;
  std::istringstream stream(lines);
  for (std::string line; std::getline(stream, line);)
    text.append(by, ' ').append(line).push_back('\n');
  return text;
}

std::string shell_word(const std::string& text) {
  constexpr std::string_view kSafe = "abcdefghijklmnopqrstuvwxyz0123456789_-+./";
  if (lower(text).find_first_not_of(kSafe) == std::string::npos) return text;
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

}  // namespace dispsim

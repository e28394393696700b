#include "sim/reports/words.h"

#include <fmt/core.h>

#include <array>
#include <sstream>

namespace dispsim {

std::string report_operation(const Operation& operation) {
  return fmt::format("  {:>14}  {}\n", format_time(operation.time), operation.text());
}

std::string_view name_of(Failure::Kind kind) {
  constexpr std::array kNames{"mismatch", "stopped", "panel", "expectation", "violation"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string report_stop(const Result& result) {
  if (!result.failure || result.failure->kind == Failure::Kind::violation) return "";
  const Failure& failure = *result.failure;
  std::string text = fmt::format("{}: at {}, in '{}': {}\n", failure.step.place.str(),
                                 format_time(failure.time), failure.step.name, failure.what());
  for (const std::string& sentence : failure.details) text += "  " + sentence + "\n";
  if (result.findings.operation_count > 0) text += "last bus operations:\n";
  for (const Operation& operation : result.findings.recent_operations)
    text += report_operation(operation);
  return text;
}

std::string report_failure(const Result& result, const std::string& program) {
  if (!result.failure) return "";
  std::string text = report_stop(result);
  if (const auto& differing = result.differing) {
    text += fmt::format("on the screen at {}, {}\nRTL:\n{}golden model:\n{}",
                        format_time(differing->golden.time), differing->difference,
                        differing->rtl.drawing, differing->golden.drawing);
  }
  if (!result.waves.empty()) {
    text +=
        fmt::format("waves: {} view {}\n", shell_word(program), shell_word(result.waves.string()));
  }
  if (!result.waves_error.empty()) text += "no waves: " + result.waves_error + "\n";
  return text;
}

std::string report_screens(const Result& result) {
  if (!result.screens) return result.drawing;
  const auto& [shots, cut] = *result.screens;
  std::string text;
  for (const Shot& shot : shots) {
    const bool dark = shot.screen.backlight == false;
    text += "screen at " + format_time(shot.time) + (dark ? ", with the backlight off\n" : "\n") +
            shot.drawing;
  }
  if (cut) text += fmt::format("the list is cut at the limit of {} screens\n", shots.size());
  if (shots.empty() || shots.back().drawing != result.drawing)
    text += "screen at the end\n" + result.drawing;
  return text;
}

std::string report_serial(const std::string& bytes) {
  if (bytes.empty()) return "";
  std::string text;
  for (const char32_t c : from_utf8(bytes)) {
    if (c == U'\r') continue;
    const bool control = (c < U' ' && c != U'\n' && c != U'\t') || (c >= 0x7F && c < 0xA0);
    text += control ? fmt::format("\\x{:02X}", static_cast<unsigned>(c)) : to_utf8(c);
  }
  return "serial output:\n" + indented(text, 2);
}

std::string report_summary(const Result& result, Models models) {
  const std::uint64_t violations = result.findings.violations.total();
  const bool stopped = result.failure && result.failure->kind != Failure::Kind::violation;
  Strings allowed;
  for (const auto& [rule, count] : result.findings.allowed)
    allowed.push_back(fmt::format("{} of {}", count, rule));
  return fmt::format("{} in {}; {}; {}{}\n",
                     counted(result.findings.operation_count, "bus operation"),
                     format_time(result.duration),
                     stopped                  ? "stopped by the failure above"
                     : models == Models::both ? "RTL and golden model agree"
                     : models == Models::rtl  ? "RTL alone"
                                              : "golden model alone",
                     violations > 0             ? counted(violations, "violation")
                     : !result.unjudged.empty() ? "not judged"
                     : allowed.empty()          ? "no rule broken"
                                                : "no other rule broken",
                     allowed.empty() ? "" : "; allowed: " + join(allowed));
}

std::string report_test(const Record& record, bool show, const std::string& program) {
  const Result& result = record.result;
  if (!result.failure)
    return (show ? report_screens(result) : "") + report_findings(result.findings, show);

  std::string text = record.checks.empty() ? "" : "checks: " + record.checks + "\n";
  text += report_findings(result.findings) + report_failure(result, program);
  // After a mismatch, the two models' screens say more.
  const bool worth_showing =
      result.screens || (result.screen && !result.screen->is_blank() && !result.differing);
  return show && worth_showing ? text + report_screens(result) : text;
}

std::string indented(const std::string& lines, std::size_t by) {
  std::string text;
  std::istringstream stream(lines);
  for (std::string line; std::getline(stream, line);)
    text.append(by, ' ').append(line).push_back('\n');
  return text;
}

}  // namespace dispsim

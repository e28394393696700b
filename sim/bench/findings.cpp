#include "sim/bench/findings.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim {

void FindingList::add(Finding finding) {
  // Chips that share a bus all see the same mistake.
  if (!kept_.empty() && kept_.back().time == finding.time &&
      kept_.back().message == finding.message)
    return;
  if (++counts_[finding.rule] <= kKeptPerRule) kept_.push_back(std::move(finding));
}

bool FindingList::remove(const std::string& rule) {
  std::erase_if(kept_, [&](const Finding& finding) { return finding.rule == rule; });
  return counts_.erase(rule) > 0;
}

Names FindingList::rules() const {
  Names names;
  for (const auto& [rule, count] : counts_) names.push_back(rule);
  return names;
}

void Findings::violation(std::string_view rule, std::string message) {
  violations.add({std::string(rule), now, std::move(message), place});
}

void Findings::hint(std::string_view name, std::string message) {
  hints.add({std::string(name), now, std::move(message), place});
}

void Findings::operation(std::string text) {
  if (recent.size() == kRecentOperations) recent.pop_front();
  recent.push_back({now, std::move(text)});
  ++operation_count;
  if (on_operation) on_operation(recent.back());
}

void Findings::require(std::string_view rule, std::string_view what, Time measured, Time required,
                       std::string_view advice) {
  if (!certainly_short(measured, required)) return;
  violation(rule, fmt::format("{} {}, and must be at least {}; {}", what, format_time(measured),
                              format_time(required), advice));
}

}  // namespace dispsim

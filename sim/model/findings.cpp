#include "sim/model/findings.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace dispsim {

bool FindingList::add(Finding finding) {
  // Chips that share a bus all see the same mistake.
  if (std::exchange(latest_time_, finding.time) != finding.time) latest_messages_.clear();
  if (std::ranges::count(latest_messages_, finding.message) > 0) return false;
  latest_messages_.push_back(finding.message);

  if (finding.cause &&
      (consequences_.size() < kKeptPerRule || consequences_.contains(*finding.cause)))
    ++consequences_[*finding.cause][finding.rule];
  if (++counts_[finding.rule] <= kKeptPerRule) kept_.push_back(std::move(finding));
  return true;
}

bool FindingList::reword(std::string_view rule, Time time, std::string message) {
  const auto finding = std::find_if(kept_.rbegin(), kept_.rend(), [&](const Finding& each) {
    return each.time == time && each.rule == rule;
  });
  if (finding != kept_.rend()) finding->message = std::move(message);
  return counts_.contains(std::string(rule));
}

bool FindingList::remove(const std::string& rule) {
  std::erase_if(kept_, [&](const Finding& finding) { return finding.rule == rule; });
  for (auto& [cause, counts] : consequences_) counts.erase(rule);
  latest_messages_.clear();
  return counts_.erase(rule) > 0;
}

void FindingList::blame(const Cause& cause, const Strings& spared) {
  for (Finding& finding : kept_) {
    if (!find_name(spared, finding.rule)) finding.cause = cause;
  }
  Counts followed = counts_;
  for (const std::string& rule : spared) followed.erase(rule);
  consequences_.clear();
  if (!followed.empty()) consequences_[cause] = std::move(followed);
}

std::uint64_t FindingList::total() const {
  std::uint64_t sum = 0;
  for (const auto& [rule, count] : counts_) sum += count;
  return sum;
}

Strings FindingList::rules() const {
  Strings names;
  for (const auto& [rule, count] : counts_) names.push_back(rule);
  return names;
}

void Findings::violation(std::string_view rule, std::string message) {
  Finding finding{std::string(rule), now, std::move(message), place, cause};
  if (!violations.add(finding)) return;
  ++violation_count;
  last_violation = std::move(finding);
}

void Findings::hint(std::string_view name, std::string message) {
  message.insert(0, subject);
  hints.add({std::string(name), now, std::move(message), place, cause});
}

void Findings::operation(std::function<std::string()> text) {
  if (!subject.empty())
    text = [opening = subject, rest = std::move(text)] { return std::string(opening) + rest(); };
  Operation& newest = latest[operation_count++ % kRecentOperations];
  newest = {now, std::move(text)};
  if (on_operation) on_operation(newest);
}

void Findings::operation(const char* literal) {
  operation([literal] { return literal; });
}

std::vector<Operation> Findings::recent() const {
  std::vector<Operation> operations;
  for (auto back = std::min<std::uint64_t>(operation_count, kRecentOperations); back > 0; --back)
    operations.push_back(latest[(operation_count - back) % kRecentOperations]);
  return operations;
}

void Findings::too_short(std::string_view rule, std::string_view what, Time measured, Time required,
                         std::string_view advice) {
  violation(rule, fmt::format("{} {}, and must be at least {}; {}", what, format_time(measured),
                              format_time(required), advice));
}

}  // namespace dispsim

#include "sim/model/log.h"

#include <algorithm>
#include <utility>

namespace dispsim {

void Log::add(const Finding& finding) {
  // Chips that share a bus all see the same mistake.
  if (std::exchange(latest_time_, finding.time) != finding.time) latest_messages_.clear();
  if (std::ranges::count(latest_messages_, finding.message) > 0) return;
  latest_messages_.push_back(finding.message);

  if (finding.cause &&
      (consequences_.size() < kKeptPerRule || consequences_.contains(*finding.cause)))
    ++consequences_[*finding.cause][finding.rule];
  Tally& tally = tallies_[finding.rule];
  tally.latest = finding;
  ++tally.count.breaches;
  if (++tally.count.findings <= kKeptPerRule) kept_.push_back(finding);
}

void Log::add(Operation operation) { recent_[operation_count_++ % kRecent] = std::move(operation); }

std::vector<Operation> Log::recent_operations(std::uint64_t since) const {
  std::vector<Operation> operations;
  for (auto back = std::min<std::uint64_t>(operation_count_ - since, kRecent); back > 0; --back)
    operations.push_back(recent_[(operation_count_ - back) % kRecent]);
  return operations;
}

}  // namespace dispsim

// The one view of a log, which every front end shows.
#pragma once

#include <set>

#include "sim/model/log.h"

namespace dispsim {

// What a reader does not want to hear of.
struct SetAside {
  std::set<const Rule*> allowed;             // these are only counted
  std::map<const Rule*, Log::Count> before;  // so many of each have been dealt with
  std::uint64_t operations_before = 0;
};

using RuleCounts = std::map<std::string, std::uint64_t>;  // by name

struct FindingList {
  std::vector<Finding> kept;  // in order of time
  RuleCounts counts;

  bool empty() const { return counts.empty(); }
  std::uint64_t total() const;
  Strings rules() const;  // sorted
};

struct Findings {
  FindingList violations;
  FindingList hints;
  RuleCounts allowed;
  RuleList allowed_rules;  // those that it counts, by name
  Log::Consequences consequences;
  std::optional<Cause> first_cause;  // the finding that most likely explains the run

  std::uint64_t operation_count = 0;
  std::vector<Operation> recent_operations;  // the oldest first

  const FindingList& list(Rule::Kind kind) const { return kind == Rule::hint ? hints : violations; }
  FindingList& list(Rule::Kind kind) { return kind == Rule::hint ? hints : violations; }
  const Finding* find(const std::optional<Cause>& cause) const;
};

Findings view(const Log& log, const SetAside& aside);

}  // namespace dispsim

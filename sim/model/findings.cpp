#include "sim/model/findings.h"

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

void list_findings(const Log& log, const SetAside& aside, Findings& findings) {
  const auto before = [&](const Rule* rule) {
    const auto found = aside.before.find(rule);
    return found != aside.before.end() ? found->second : Log::Count{};
  };
  std::map<const Rule*, std::uint64_t> passed;
  for (const Finding& finding : log.kept()) {
    if (++passed[finding.rule] > before(finding.rule).findings &&
        !aside.allowed.contains(finding.rule))
      findings.list(finding.rule->kind).kept.push_back(finding);
  }

  for (const auto& [rule, tally] : log.tallies()) {
    const Log::Count old = before(rule);
    if (tally.count.breaches <= old.breaches) continue;
    const std::uint64_t count = std::max(tally.count.findings, old.findings + 1) - old.findings;
    if (aside.allowed.contains(rule)) {
      findings.allowed[std::string(rule->name)] += count;
      findings.allowed_rules.push_back(rule);
      continue;
    }
    FindingList& list = findings.list(rule->kind);
    list.counts[std::string(rule->name)] = count;
    // Of what is new, the log has kept only this.
    if (passed[rule] <= old.findings) list.kept.push_back(tally.latest);
  }
  std::ranges::sort(findings.allowed_rules, {}, &Rule::name);
  for (const Rule::Kind kind : {Rule::violation, Rule::hint})
    std::ranges::stable_sort(findings.list(kind).kept, {}, &Finding::time);
}

bool explains_much(const Rule& rule) {
  return rule.has(Rule::explains_display) || rule.has(Rule::explains_rest);
}

// Once the traffic is garbled, nothing in it has a cause of its own.
void fold_under_explanation(const Log& log, Findings& findings) {
  const std::vector<Finding>& hints = findings.hints.kept;
  const auto garbles =
      std::ranges::find_if(hints, [](const Finding& hint) { return explains_much(*hint.rule); });
  if (garbles == hints.end()) return;
  const Cause cause = garbles->as_cause();
  std::erase_if(findings.consequences,
                [&](const auto& each) { return each.first.time >= cause.time; });
  for (const auto& [rule, tally] : log.tallies()) {
    if (rule == cause.rule || rule->has(Rule::of_stage) ||
        (rule->has(Rule::margin) && !cause.rule->has(Rule::explains_display)))
      continue;
    std::uint64_t& count = findings.consequences[cause][rule] = tally.count.findings;
    for (Finding& finding : findings.list(rule->kind).kept) {
      if (finding.rule != rule) continue;
      if (finding.time >= cause.time) finding.cause = cause;
      if (finding.time < cause.time && count > 0) --count;
    }
  }
}

// No more followed from a cause than the reader is to hear of.
void limit_consequences(Findings& findings) {
  for (auto& [cause, counts] : findings.consequences) {
    for (auto& [rule, count] : counts) {
      const RuleCounts& all = findings.list(rule->kind).counts;
      const auto heard = all.find(std::string(rule->name));
      count = std::min(count, heard != all.end() ? heard->second : 0);
    }
    std::erase_if(counts, [](const auto& each) { return each.second == 0; });
  }
  std::erase_if(findings.consequences, [](const auto& each) { return each.second.empty(); });
}

// The lowest explains the most.
int rank(const Finding& finding, const Findings& findings) {
  const Rule& rule = *finding.rule;
  if (explains_much(rule)) return -1;
  if (findings.consequences.contains(finding.as_cause())) return 0;
  if (rule.kind == Rule::violation) return rule.has(Rule::margin) ? 3 : 1;
  return rule.has(Rule::explains_screen) ? 2 : 4;
}

std::optional<Cause> first_cause_of(const Findings& findings) {
  std::optional<Cause> best;
  std::pair<int, Time> least;
  for (const Rule::Kind kind : {Rule::violation, Rule::hint}) {
    for (const Finding& finding : findings.list(kind).kept) {
      const std::pair order(rank(finding, findings), finding.time);
      if ((best && order >= least) || findings.find(finding.cause) != nullptr) continue;
      best = finding.as_cause();
      least = order;
    }
  }
  return best;
}

}  // namespace

std::uint64_t FindingList::total() const {
  std::uint64_t sum = 0;
  for (const auto& [rule, count] : counts) sum += count;
  return sum;
}

Strings FindingList::rules() const {
  Strings names;
  for (const auto& [rule, count] : counts) names.push_back(rule);
  return names;
}

const Finding* Findings::find(const std::optional<Cause>& cause) const {
  if (!cause) return nullptr;
  const std::vector<Finding>& kept = list(cause->rule->kind).kept;
  const auto found = std::ranges::find(kept, *cause, &Finding::as_cause);
  return found != kept.end() ? &*found : nullptr;
}

Findings view(const Log& log, const SetAside& aside) {
  Findings findings;
  findings.operation_count = log.operation_count() - aside.operations_before;
  findings.recent_operations = log.recent_operations(aside.operations_before);
  findings.consequences = log.consequences();
  list_findings(log, aside, findings);
  fold_under_explanation(log, findings);
  limit_consequences(findings);
  findings.first_cause = first_cause_of(findings);
  return findings;
}

}  // namespace dispsim

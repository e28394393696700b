#include "sim/reports/findings.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

namespace dispsim {
namespace {

constexpr std::size_t kShownPerRule = 5;

class Listing {
 public:
  Listing(const Findings& findings, bool with_hints)
      : findings_(findings), with_hints_(with_hints) {}

  std::string text() {
    if (const Finding* first = findings_.find(findings_.first_cause)) choose(*first);
    for (const Rule::Kind kind : {Rule::violation, Rule::hint}) {
      for (const Finding& finding : findings_.list(kind).kept) choose(finding);
    }
    Strings entries;
    for (const Finding* finding : shown_) entries.push_back(describe(*finding));

    // The count of the rest follows the last finding of each rule.
    std::string text;
    for (std::size_t i = shown_.size(); i-- > 0;)
      text.insert(0, entries[i] + more_of(shown_[i]->rule));
    for (const Rule::Kind kind : {Rule::violation, Rule::hint}) {
      for (const Finding& finding : findings_.list(kind).kept) text += more_of(finding.rule);
    }
    return text;
  }

 private:
  bool is_wanted(const Rule* rule) const { return with_hints_ || rule->kind == Rule::violation; }

  bool is_folded(const Finding& finding) const {
    const Finding* cause = findings_.find(finding.cause);
    return cause != nullptr && is_wanted(cause->rule) &&
           findings_.consequences.contains(*finding.cause);
  }

  void choose(const Finding& finding) {
    std::set<std::string>& said = messages_[finding.rule];
    if (!is_wanted(finding.rule) || is_folded(finding) || said.size() == kShownPerRule ||
        !said.insert(finding.message).second)
      return;
    shown_.push_back(&finding);
    ++told_[finding.rule];
  }

  std::string describe(const Finding& finding) {
    std::string text =
        fmt::format("{} {} at {} ({})\n  {}\n", name_of(finding.rule->kind), finding.name(),
                    format_time(finding.time), finding.place.str(), finding.message);
    const auto followed = findings_.consequences.find(finding.as_cause());
    if (followed == findings_.consequences.end() || !folded_.insert(finding.as_cause()).second)
      return text;
    std::map<std::pair<Rule::Kind, std::string_view>, std::uint64_t> in_order;
    for (const auto& [rule, count] : followed->second) {
      if (!is_wanted(rule)) continue;
      in_order[{rule->kind, rule->name}] = count;
      told_[rule] += count;
    }
    Strings after;
    for (const auto& [rule, count] : in_order)
      after.push_back(fmt::format("{} of {}", counted(count, name_of(rule.first)), rule.second));
    return after.empty() ? text : text + "  This most likely led to " + join(after) + "\n";
  }

  std::string more_of(const Rule* rule) {
    const std::uint64_t all = findings_.list(rule->kind).counts.at(std::string(rule->name));
    const std::uint64_t told = std::exchange(told_[rule], all);
    return told >= all || !is_wanted(rule)
               ? ""
               : fmt::format("... and {} more of {}\n", all - told, rule->name);
  }

  const Findings& findings_;
  bool with_hints_;
  std::vector<const Finding*> shown_;
  std::map<const Rule*, std::set<std::string>> messages_;
  std::map<const Rule*, std::uint64_t> told_;
  std::set<Cause> folded_;
};

}  // namespace

std::string report_findings(const Findings& findings, bool with_hints) {
  return Listing(findings, with_hints).text();
}

}  // namespace dispsim

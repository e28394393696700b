#include "sim/reports/findings.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

namespace dispsim {
namespace {

constexpr std::size_t kShownPerRule = 5;

class Folder {
 public:
  Folder(const Findings& findings, bool with_hints) {
    lists_.push_back({"violation", findings.violations, findings.violations.counts()});
    if (with_hints) lists_.push_back({"hint", findings.hints, findings.hints.counts()});
  }

  std::string text() {
    for (const List& list : lists_) {
      for (const Finding& finding : list.findings.kept()) {
        if (!finding.cause && explains_violations(finding))
          shown_.insert({finding.rule, finding.time});
      }
    }
    std::vector<Entry> entries;
    for (List& list : lists_) choose(list, entries);
    std::ranges::stable_sort(entries, {}, [this](const Entry& each) {
      return std::pair(each.list == &lists_.front()         ? 1
                       : explains_violations(*each.finding) ? 0
                                                            : 2,
                       each.finding->time);
    });
    for (Entry& entry : entries) entry.text = describe(*entry.list, *entry.finding);

    std::string text;
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry)
      text.insert(0, entry->text + more_of(*entry->list, entry->finding->rule));
    for (List& list : lists_) {
      for (const auto& counted_rule : list.findings.counts())
        text += more_of(list, counted_rule.first);
    }
    return text;
  }

 private:
  struct List {
    std::string_view label;
    const FindingList& findings;
    FindingList::Counts unseen;
  };
  struct Entry {
    List* list;
    const Finding* finding;
    std::string text = {};
  };

  bool explains_violations(const Finding& finding) const {
    return lists_.front().findings.consequences().contains({finding.rule, finding.time});
  }

  static std::string more_of(List& list, const std::string& rule) {
    const std::uint64_t count = std::exchange(list.unseen[rule], 0);
    return count == 0 ? "" : fmt::format("... and {} more of {}\n", count, rule);
  }

  bool is_folded(const List& list, const Finding& finding) const {
    return finding.cause && shown_.contains(*finding.cause) &&
           list.findings.consequences().contains(*finding.cause);
  }

  void choose(List& list, std::vector<Entry>& entries) {
    std::map<std::string, std::set<std::string>> messages;
    for (const Finding& finding : list.findings.kept()) {
      std::set<std::string>& said = messages[finding.rule];
      if (is_folded(list, finding) || said.size() == kShownPerRule ||
          !said.insert(finding.message).second)
        continue;
      shown_.insert({finding.rule, finding.time});
      entries.push_back({&list, &finding});
      --list.unseen[finding.rule];
    }
  }

  std::string describe(const List& list, const Finding& finding) {
    std::string text = fmt::format("{} {} at {} ({})\n  {}\n", list.label, finding.rule,
                                   format_time(finding.time), finding.place.str(), finding.message);
    const Cause cause{finding.rule, finding.time};
    if (!folded_.insert(cause).second) return text;
    Strings after;
    for (List& other : lists_) {
      const auto counts = other.findings.consequences().find(cause);
      if (counts == other.findings.consequences().end()) continue;
      for (const auto& [rule, count] : counts->second) {
        after.push_back(fmt::format("{} of {}", counted(count, other.label), rule));
        other.unseen[rule] -= std::min(count, other.unseen[rule]);
      }
    }
    return after.empty() ? text : text + "  This most likely led to " + join(after) + "\n";
  }

  std::vector<List> lists_;
  std::set<Cause> shown_;
  std::set<Cause> folded_;
};

}  // namespace

std::string report_findings(const Findings& findings, bool with_hints) {
  return Folder(findings, with_hints).text();
}

}  // namespace dispsim

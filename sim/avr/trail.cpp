#include "sim/avr/trail.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/avr/sources.h"

namespace dispsim::avr {

int Trail::mark(const std::vector<std::uint32_t>& calls) {
  // Only deep recursion has more, and its pin changes then go without their callers.
  constexpr std::size_t kMostChains = 100'000;
  if (const auto known = marks_.find(calls); known != marks_.end()) return known->second;
  if (marks_.size() >= kMostChains && calls.size() > 1) return mark({calls.front()});
  const auto added = marks_.emplace(calls, -static_cast<int>(marks_.size()) - 1).first;
  chains_.push_back(&added->first);
  return added->second;
}

void Trail::explain(Result& result) const {
  std::optional<Sources> sources;
  const auto rewrite = [&](Place& place) -> Strings {
    if (place.line >= 0) return {};
    const auto& calls = *chains_[static_cast<std::size_t>(-place.line - 1)];
    if (!sources) sources.emplace(firmware_.elf);
    Strings lines = sources->describe(calls);
    place = {lines.empty() ? fmt::format("{}, address 0x{:x}", file(), calls.front())
                           : join(lines, ", from ")};
    return lines;
  };
  for (FindingList* list : {&result.findings.violations, &result.findings.hints}) {
    for (Finding& finding : list->kept) finding.source = rewrite(finding.place);
  }
  if (result.failure) rewrite(result.failure->step.place);
  if (sources && sources->needs_dwarf())
    result.notes.emplace_back(
        "to see which of your own lines called a library, build with -gdwarf-2");
}

}  // namespace dispsim::avr

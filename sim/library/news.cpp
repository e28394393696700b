#include "sim/library/news.h"

#include <fmt/core.h>

#include "sim/reports/words.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kToldPerRule = 10;

}  // namespace

News::News(const Simulation& simulation)
    : simulation_(simulation), drawing_(simulation.panel().draw(simulation.screen())) {}

void News::add_frame(Time time, const Screen& screen) {
  const TimedScreen* change = changes_.add_frame(time, screen);
  if (change == nullptr) return;
  add_findings(simulation_.findings_so_far());
  add_screen("screen at " + format_time(change->time), change->screen);
}

void News::add_last_screen(const Screen& screen) { add_screen("screen at the end", screen); }

void News::add_screen(const std::string& heading, const Screen& screen) {
  // A cursor that blinks or moves is no news.
  Screen plain = screen;
  plain.cursors.clear();
  std::string drawing = simulation_.panel().draw(plain);
  if (drawing == drawing_) return;
  text_ += heading + "\n" + indented(simulation_.panel().draw(screen), 2);
  drawing_ = std::move(drawing);
}

void News::add_findings(const Findings& findings) {
  add_list("violation", findings.violations, violations_);
  add_list("hint", findings.hints, hints_);
}

void News::add_list(const char* label, const FindingList& list, Told& told) {
  if (std::exchange(told.total, list.total()) == list.total()) return;
  const auto is_told = [&](const auto& rule) {
    return told.by_rule[rule.first] >= std::min(rule.second, kToldPerRule);
  };
  if (std::ranges::all_of(list.counts(), is_told)) return;

  FindingList::Counts passed;
  for (const Finding& finding : list.kept()) {
    const std::uint64_t number = ++passed[finding.rule];
    if (number <= told.by_rule[finding.rule] || number > kToldPerRule) continue;
    text_ += fmt::format("{} {} at {}\n  {}\n", label, finding.rule, format_time(finding.time),
                         finding.message);
    if (++told.by_rule[finding.rule] == kToldPerRule)
      text_ += "  Any more of these are only counted.\n";
  }
}

}  // namespace dispsim

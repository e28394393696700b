#include "sim/library/live_text.h"

#include <fmt/core.h>

#include "sim/reports/words.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kToldPerRule = 10;

}  // namespace

LiveText::LiveText(const Simulation& simulation)
    : simulation_(simulation), drawing_(simulation.panel().draw(simulation.screen())) {}

void LiveText::add_frame(Time time, const Screen& screen) {
  const TimedScreen* change = changes_.add_frame(time, screen);
  if (change == nullptr) return;
  add_findings(simulation_.log());
  add_screen("screen at " + format_time(change->time), change->screen);
}

void LiveText::add_last_screen(const Screen& screen) { add_screen("screen at the end", screen); }

void LiveText::add_screen(const std::string& heading, const Screen& screen) {
  // A cursor that blinks or moves is no news.
  Screen plain = screen;
  plain.cursors.clear();
  std::string drawing = simulation_.panel().draw(plain);
  if (drawing == drawing_) return;
  text_ += heading + "\n" + indented(simulation_.panel().draw(screen), 2);
  drawing_ = std::move(drawing);
}

void LiveText::add_findings(const Log& log) {
  while (read_ < log.kept().size()) {
    const Finding& finding = log.kept()[read_++];
    const std::uint64_t number = ++told_[finding.rule];
    if (number > kToldPerRule || simulation_.set_aside().allowed.contains(finding.rule)) continue;
    text_ += fmt::format("{} {} at {}{}\n  {}\n", name_of(finding.rule->kind), finding.name(),
                         format_time(finding.time),
                         finding.source.empty() ? "" : " (" + finding.place.str() + ")",
                         finding.message);
    if (number == kToldPerRule) text_ += "  Any more of these are only counted.\n";
  }
}

}  // namespace dispsim

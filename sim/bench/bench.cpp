#include "sim/bench/bench.h"

#include <fmt/core.h>

namespace dispsim {

// Steps seldom look at the screen, so the panel is watched only when they do.
Bench::Bench(const Board& board, const BenchOptions& options)
    : Simulation(board, options), warn_(options.warn) {
  watch_panel(false);
}

void Bench::run_peer(Time time) {
  if (time > kLongestTime) return;  // which advance_to() refuses
  const Step outer = step();
  peer_->run_until(time);
  begin(outer);
}

void Bench::cross_still_time(Time until) {
  const Time last_second = until - std::chrono::seconds{1};
  note_new_screen();
  while (panel_is_watched() && now() < std::min(last_second, new_screen_at_ + kLongestStill))
    advance_to(now() + std::chrono::seconds{1});
  const bool watched = panel_is_watched();
  watch_panel(false);
  advance_to(last_second);
  watch_panel(watched);
}

Peer& Bench::need_peer() const {
  if (peer_ != nullptr) return *peer_;
  throw InputError(step().place,
                   "the step '" + step().name +
                       "' acts on a microcontroller; give this vector to dispsim-avr with --steps");
}

void Bench::show_progress() const {
  if (options().progress) options().progress(now());
}

double Bench::seconds_to_simulate(Time waits) const {
  constexpr double kClocksASecond = 5e6;  // roughly, on a slow machine
  const Clocking& clocking = board().clocking;
  const bool rtl = options().models != Models::golden;
  if (clocking.host_clocked() || !(rtl || options().waves)) return 0;
  const std::uint64_t clock_hertz =
      rtl && options().every_cycle ? clocking.clock_hertz : clocking.clocks_run_a_second();
  return std::chrono::duration<double>(waits).count() * static_cast<double>(clock_hertz) /
         kClocksASecond;
}

bool Bench::takes_long(Time waits) const {
  constexpr double kWorthSaying = 600;  // seconds
  return seconds_to_simulate(waits) >= kWorthSaying;
}

void Bench::warn(const std::string& text) {
  warnings_.push_back(text);
  if (warn_) warn_(text);
}

void Bench::cannot_obey(const std::string& cause) {
  if (!disobeyed_) warn(disobeyed_.emplace(step().place, cause).what());
}

void Bench::cannot_judge(const std::string& reason) {
  if (!find_name(unjudged_, reason)) unjudged_.push_back(reason);
}

void Bench::need_traffic(const std::string& advice) {
  const Findings found = findings();
  if (found.operation_count > 0) return;
  const bool explained = found.first_cause && found.first_cause->rule->has(Rule::of_stage) &&
                         found.first_cause->rule->kind == Rule::hint;
  cannot_judge("the chip saw no bus operation at all, so nothing was judged; " +
               silence_.value_or(explained
                                     ? "see the hint " + std::string(found.first_cause->rule->name)
                                     : advice));
}

void Bench::announce(Time waits, const Place& place) {
  if (!takes_long(waits)) return;
  const double seconds = seconds_to_simulate(waits);
  const std::string estimate = seconds < 7200      ? fmt::format("{:.0f} minutes", seconds / 60)
                               : seconds < 172'800 ? fmt::format("{:.0f} hours", seconds / 3600)
                                                   : fmt::format("{:.0f} days", seconds / 86'400);
  warn(
      fmt::format("{}: waiting {} will take roughly {}; with --model golden and without --waves it "
                  "takes almost no time",
                  place.str(), format_time(waits), estimate));
}

Screen Bench::look() {
  const bool watched = panel_is_watched();
  watch_panel(true);
  wait(board().frame_time);
  watch_panel(watched);
  Screen screen = glass();
  advise(screen);
  return screen;
}

void Bench::fail(const std::string& message) const {
  if (disobeyed_) throw InputError(*disobeyed_);
  throw Failure(Failure::Kind::expectation, now() - origin(), step(), message);
}

void Bench::expect(std::string_view what, std::optional<std::uint64_t> wanted, std::uint64_t got,
                   int width) const {
  if (!wanted || *wanted == got) return;
  fail(fmt::format("{}: wanted {}, got {}", what, format_level(*wanted, width),
                   format_level(got, width)));
}

}  // namespace dispsim

#include "sim/engine/referee.h"

#include <algorithm>
#include <utility>

namespace dispsim {

Referee::Referee(const Board& board, std::unique_ptr<Checker> checker, Levels at_power_on,
                 Findings& findings)
    : checker_(std::move(checker)),
      findings_(findings),
      strobes_(board.strobes),
      followed_(Seen::by_all(at_power_on)) {}

template <typename Judge>
void Referee::dated(const Spot& spot, Judge judge) {
  const Spot present{std::exchange(findings_.now, spot.time),
                     std::exchange(findings_.place.line, spot.line),
                     std::exchange(findings_.place.column, spot.column)};
  judge();
  findings_.now = present.time;
  findings_.place.line = present.line;
  findings_.place.column = present.column;
}

void Referee::filter(const PinChange& change) {
  Levels strobe_pins = 0;
  for (const Strobes& pins : strobes_) strobe_pins |= pins.strobes_at(change.before);
  strobe_pins_ = strobe_pins;
  const auto cause = [&] {
    return Moment{{findings_.now, findings_.place.line, findings_.place.column}, change.time};
  };
  last_change_ = cause();
  if (((change.before ^ change.after) & strobe_pins) != 0) last_edge_ = cause();
  caught_up_to_ = 0;

  if (rings_.add(change, last_change_.spot, strobe_pins)) return checker_->watch(change);
  watch_released();
}

void Referee::watch_released() {
  while (const auto change = rings_.next())
    dated(change->spot, [&] { checker_->watch(change->pins); });
}

void Referee::chips_saw(const Seen& seen) {
  if (seen.clock > caught_up_to_) follow(seen);
}

void Referee::follow(const Seen& seen) {
  const Moment& cause =
      (seen.differences(followed_) & strobe_pins_) != 0 ? last_edge_ : last_change_;
  dated(cause.spot, [&] { checker_->follow({cause.time, followed_, seen, rings_.rung()}); });
  followed_ = seen;
}

void Referee::catch_up(Sampler sampler, std::uint64_t next_clock, Levels levels) {
  rings_.stop_waiting();
  watch_released();
  for (std::uint64_t clock = next_clock; sampler.pending(levels); ++clock) {
    if (sampler.sample(clock, levels)) chips_saw(sampler.seen());
    caught_up_to_ = std::max(caught_up_to_, clock);
  }
}

}  // namespace dispsim

#include "sim/engine/referee.h"

#include <utility>

namespace dispsim {

Referee::Referee(const Board& board, std::unique_ptr<Checker> checker, Levels at_power_on)
    : checker_(std::move(checker)),
      strobes_(board.strobes),
      pins_{SampledPins::by_all(at_power_on)} {}

void Referee::filter(const PinChange& change, const Report& report) {
  pins_.strobes = 0;
  for (const Strobes& pins : strobes_) pins_.strobes |= pins.strobes_at(change.before);
  pins_.last_change = {report.spot(), change.time};
  if (((change.before ^ change.after) & pins_.strobes) != 0) pins_.last_edge = pins_.last_change;

  if (pins_.rings.add(change, report.spot(), pins_.strobes)) return checker_->watch(change, report);
  watch_released(report);
}

void Referee::watch_released(const Report& report) {
  while (const auto change = pins_.rings.next())
    checker_->watch(change->pins, report.at(change->spot));
}

void Referee::chips_saw(const SampledPins& seen, const Report& report) {
  const Moment& cause =
      (seen.differences(pins_.followed) & pins_.strobes) != 0 ? pins_.last_edge : pins_.last_change;
  checker_->follow({cause.time, pins_.followed, seen, pins_.rings.rung()}, report.at(cause.spot));
  pins_.followed = seen;
}

void Referee::deadline_passed(Time time, const Report& report) {
  pins_.rings.advance_to(time);
  watch_released(report);
  if (time >= checker_->deadline()) checker_->deadline_passed(time, report);
}

void Referee::stop_waiting(const Report& report) {
  pins_.rings.advance_to(Time::max());
  watch_released(report);
}

}  // namespace dispsim

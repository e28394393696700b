#include "sim/engine/referee.h"

#include <utility>

namespace dispsim {

Referee::Referee(const Board& board, std::unique_ptr<Checker> checker, Levels at_power_on)
    : checker_(std::move(checker)),
      strobes_(board.strobes),
      pins_{SampledPins::by_all(at_power_on)} {
  if (std::ranges::any_of(strobes_, &Strobes::ignores_spikes))
    pins_.spikes.emplace(RingFilter::kSpikes);
}

void Referee::filter(const PinChange& change, const Report& report) {
  pins_.strobes = 0;
  for (const Strobes& pins : strobes_) pins_.strobes |= pins.strobes_at(change.before);
  pins_.last_change = {report.spot(), change.time};
  if (((change.before ^ change.after) & pins_.strobes) != 0) pins_.last_edge = pins_.last_change;

  if (pins_.rings.add(change, report.spot(), pins_.strobes)) {
    pins_.deadline = Time::max();
    watch_without_spikes(change, report);
    if (!pins_.spikes) return;
  }
  watch_released(change.time, report);
}

void Referee::watch_without_spikes(const PinChange& change, const Report& report) {
  if (!pins_.spikes || pins_.spikes->add(change, report.spot(), pins_.strobes))
    checker_->watch(change, report);
}

void Referee::watch_released(Time now, const Report& report) {
  pins_.rings.advance_to(now);
  while (const auto change = pins_.rings.next())
    watch_without_spikes(change->pins, report.at(change->spot));
  pins_.deadline = pins_.rings.deadline();
  if (!pins_.spikes) return;

  pins_.spikes->advance_to(std::min(now, pins_.rings.clear_until()));
  while (const auto change = pins_.spikes->next())
    checker_->watch(change->pins, report.at(change->spot));
  if (pins_.deadline == Time::max()) pins_.deadline = pins_.spikes->deadline();
}

void Referee::chips_saw(const SampledPins& seen, const Report& report) {
  const Moment& cause =
      (seen.differences(pins_.followed) & pins_.strobes) != 0 ? pins_.last_edge : pins_.last_change;
  checker_->follow({cause.time, pins_.followed, seen, pins_.rings.rung()}, report.at(cause.spot));
  pins_.followed = seen;
}

void Referee::deadline_passed(Time time, const Report& report) {
  watch_released(time, report);
  if (time >= checker_->deadline() && !awaits_spike()) checker_->deadline_passed(time, report);
}

void Referee::stop_waiting(const Report& report) { watch_released(Time::max(), report); }

}  // namespace dispsim

#include "golden/w33d0160/controller.h"

#include <algorithm>
#include <utility>

namespace dispsim::golden::w33d0160 {
namespace {

Field field_after(Field field) {
  return field == Field::leap ? Field::none : static_cast<Field>(static_cast<int>(field) + 1);
}

// Adds to a count of the ticks within a second, and returns the seconds that have ended.
std::uint64_t count_ticks(unsigned& counter, std::uint64_t ticks) {
  const unsigned sum = counter + static_cast<unsigned>(ticks % kTicksPerSecond);
  counter = sum % kTicksPerSecond;
  return ticks / kTicksPerSecond + sum / kTicksPerSecond;
}

}  // namespace

PortEvents Controller::set_inputs(Inputs inputs) {
  const Inputs before = std::exchange(inputs_, inputs);
  Port& port = state_.port;
  if (!inputs.rst) {
    port = {};
    state_.field = Field::none;
    state_.reset_flash = kResetFlashTicks;
    return {true, {}, {}};
  }
  PortEvents events;
  if (before.ms != inputs.ms) events.rewound = port.ms_changed(ms_active());
  if (before.wclk && !inputs.wclk) events.rewound = port.wclk_fell() || events.rewound;
  if (!before.wclk && inputs.wclk) events.written = port.wclk_rose(before.wdata, config_.overrun);
  if (before.rclk && !inputs.rclk) events.read = port.rclk_fell(state_.calendar, inputs.h12);
  return events;
}

void Controller::advance(std::uint64_t ticks) {
  while (ticks > 1) {
    const std::uint64_t stretch = std::clamp<std::uint64_t>(quiet_ticks(), 1, ticks);
    run(stretch);
    ticks -= stretch;
    ticks -= skip_repeats(ticks);
  }
  if (ticks == 1) run(1);
}

bool Controller::clock_shows() const {
  return !config_.slave && !ms_active() && !state_.port.memory[Port::kHideClockBit] &&
         state_.reset_flash == 0;
}

std::uint64_t Controller::quiet_ticks() const {
  std::uint64_t to_event = state_.keys.ticks_to_change(inputs_);
  if (state_.field != Field::none) {
    if (!state_.clock_showed || !clock_shows()) return 0;  // setting may be about to end
    to_event = std::min(to_event, state_.keys.ticks_to_timer_action());
  }
  return to_event - 1;
}

void Controller::run(std::uint64_t ticks) {
  const bool adjusted = run_setting(state_.keys.sample(inputs_, ticks));
  count_ticks(state_.divider, ticks);
  if (adjusted) {
    state_.fraction = 0;
  } else {
    const std::uint64_t seconds = count_ticks(state_.fraction, ticks);
    state_.calendar.limit_day();
    if (seconds > 0) state_.calendar.add_seconds(seconds);
  }
  if (inputs_.rst) {
    state_.reset_flash -= static_cast<unsigned>(std::min<std::uint64_t>(ticks, state_.reset_flash));
  }
  state_.clock_showed = clock_shows();
}

bool Controller::run_setting(Keys::Actions actions) {
  if (!inputs_.rst || !state_.clock_showed) {
    state_.field = Field::none;
    return false;
  }
  const bool adjusts = actions.add_one && state_.field != Field::none;
  if (adjusts) state_.calendar.adjust(state_.field, 1);
  if (actions.next_field) state_.field = field_after(state_.field);
  if (actions.time_out) state_.field = Field::none;
  return adjusts;
}

std::uint64_t Controller::skip_repeats(std::uint64_t limit) {
  const bool repeating = state_.field != Field::none && clock_shows() && state_.keys.repeated() &&
                         state_.keys.ticks_to_change(inputs_) == kNever;
  if (!repeating) return 0;
  const std::uint64_t repeats = limit / Keys::kRepeatTicks;
  const std::uint64_t ticks = repeats * Keys::kRepeatTicks;
  state_.keys.timer += ticks;
  count_ticks(state_.divider, ticks);  // the fraction is 0 at every repeat
  state_.calendar.adjust(state_.field, repeats);
  return ticks;
}

}  // namespace dispsim::golden::w33d0160

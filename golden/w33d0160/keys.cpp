#include "golden/w33d0160/keys.h"

#include <algorithm>

namespace dispsim::golden::w33d0160 {

bool Key::sample(bool pin, std::uint64_t ticks) {
  differing = pin == pressed ? 0 : differing + static_cast<unsigned>(ticks);
  if (differing < kDebounceTicks) return false;
  pressed = pin;
  differing = 0;
  return true;
}

std::uint64_t Keys::ticks_to_change(const Inputs& inputs) const {
  return std::min(mode.ticks_to_change(inputs.mode), set.ticks_to_change(inputs.set));
}

std::uint64_t Keys::ticks_to_timer_action() const {
  if (set.pressed) {
    if (timer < kRepeatDelayTicks) return kRepeatDelayTicks - timer;
    return kRepeatTicks - (timer - kRepeatDelayTicks) % kRepeatTicks;
  }
  return !mode.pressed && timer < kTimeoutTicks ? kTimeoutTicks - timer : kNever;
}

Keys::Actions Keys::sample(const Inputs& inputs, std::uint64_t ticks) {
  const bool mode_changed = mode.sample(inputs.mode, ticks);
  const bool set_changed = set.sample(inputs.set, ticks);
  timer = mode_changed || set_changed ? 0 : timer + ticks;
  return {.add_one = (set_changed && set.pressed) || repeated(),
          .next_field = mode_changed && mode.pressed,
          .time_out = !mode.pressed && !set.pressed && timer == kTimeoutTicks};
}

bool Keys::repeated() const {
  return set.pressed && timer >= kRepeatDelayTicks &&
         (timer - kRepeatDelayTicks) % kRepeatTicks == 0;
}

}  // namespace dispsim::golden::w33d0160

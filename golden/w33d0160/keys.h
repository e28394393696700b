// The MODE and SET keys: their debounce, and the timer for SET's repeat and the end of setting.
#pragma once

#include <cstdint>
#include <limits>

#include "config.h"

namespace dispsim::golden::w33d0160 {

// The number of ticks to an event that is not coming.
inline constexpr std::uint64_t kNever = std::numeric_limits<std::uint64_t>::max();

struct Key {
  static constexpr unsigned kDebounceTicks = 1'146;  // the fewest that 35 ms can hold

  bool pressed = false;
  unsigned differing = 0;  // samples in a row

  std::uint64_t ticks_to_change(bool pin) const {
    return pin == pressed ? kNever : kDebounceTicks - differing;
  }

  // Takes from 1 to ticks_to_change() samples, and says whether the last one changed the state.
  bool sample(bool pin, std::uint64_t ticks);

  bool operator==(const Key&) const = default;
};

struct Keys {
  static constexpr unsigned kRepeatDelayTicks = 2 * kTicksPerSecond;
  static constexpr unsigned kRepeatTicks = kTicksPerSecond / 8;  // 125 ms
  static constexpr unsigned kTimeoutTicks = 15 * kTicksPerSecond;

  // What one tick asks of the setting.
  struct Actions {
    bool add_one = false;
    bool next_field = false;
    bool time_out = false;
  };

  Key mode;
  Key set;
  std::uint64_t timer = 0;  // ticks since either changed

  std::uint64_t ticks_to_change(const Inputs& inputs) const;

  // The ticks to the next repeat or timeout, if neither key changes.
  std::uint64_t ticks_to_timer_action() const;

  // Takes from 1 to ticks_to_change() samples, and gives the actions of the last.
  Actions sample(const Inputs& inputs, std::uint64_t ticks);

  // The last tick was one of SET's repeats.
  bool repeated() const;

  bool operator==(const Keys&) const = default;
};

}  // namespace dispsim::golden::w33d0160

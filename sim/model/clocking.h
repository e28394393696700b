// How real time, a core's clock and a chip's oscillator line up. All of it is exact integer
// arithmetic, so a run gives the same result however it is cut into waits.
#pragma once

#include <cstdint>

#include "sim/base/quantity.h"

namespace dispsim {

inline constexpr std::uint64_t kUsualClockHertz = 48'000'000;
inline constexpr std::uint64_t kFastestClockHertz = 200'000'000;  // as in dispsim_hold_off.v

namespace detail {
__extension__ using Wide = unsigned __int128;
inline constexpr std::uint64_t kNsPerSecond = 1'000'000'000;

// Dividing 128 bits is slow, and needed only after minutes of simulated time.
constexpr std::uint64_t divide(Wide product, std::uint64_t per) {
  if (product >> 64 == 0) return static_cast<std::uint64_t>(product) / per;
  return static_cast<std::uint64_t>(product / per);
}
constexpr std::uint64_t scale_down(std::uint64_t value, std::uint64_t times, std::uint64_t per) {
  return divide(Wide{value} * times, per);
}
constexpr std::uint64_t scale_up(std::uint64_t value, std::uint64_t times, std::uint64_t per) {
  return divide(Wide{value} * times + per - 1, per);
}
}  // namespace detail

// Steps through n * times / per, rounded down once `offset` is added above the line, with no
// division.
class Multiples {
 public:
  Multiples() = default;
  constexpr Multiples(std::uint64_t n, std::uint64_t times, std::uint64_t per,
                      std::uint64_t offset = 0)
      : value_(detail::divide(detail::Wide{n} * times + offset, per)),
        rest_(n * times + offset - value_ * per),
        step_(times / per),
        step_rest_(times % per),
        per_(per) {}

  constexpr std::uint64_t value() const { return value_; }
  constexpr std::uint64_t step() {
    rest_ += step_rest_;
    const bool carries = rest_ >= per_;
    rest_ -= carries ? per_ : 0;
    return value_ += step_ + (carries ? 1 : 0);
  }

 private:
  std::uint64_t value_ = 0;
  std::uint64_t rest_ = 0;
  std::uint64_t step_ = 0;
  std::uint64_t step_rest_ = 0;
  std::uint64_t per_ = 1;
};

// The oscillator is counted in beats, two to a period: even beats are ticks, and odd beats lie
// midway between them.
struct Clocking {
  std::uint64_t tick_hertz;  // 0 for a chip with no oscillator
  bool half_ticks = false;   // the chip has a use for the odd beats

  // A core acts on a pin two clocks after sampling it, and on a tie the tick goes first. Handing it
  // each beat this many clocks late keeps beats and pin changes in the order in which they
  // happened.
  std::uint64_t tick_delay = 3;

  // The most clocks from a beat, and from a pin change, until the core's outputs have followed it.
  // They must do so before the next beat.
  std::uint64_t tick_latency = 3;
  std::uint64_t pin_latency = 3;

  // For a stage: a golden model that runs alone holds its answers back for the clocks that the core
  // takes. The display behind it then gets its pins at the same times whichever models run.
  std::uint64_t answer_delay = 0;

  // The input that clocks a chip with no oscillator. Such a chip answers each pin change at once,
  // and none of the above applies.
  std::uint64_t host_clock = 0;

  std::uint64_t clock_hertz = kUsualClockHertz;

  // A two-way pin changes by itself for at most this many ticks after a pin change.
  std::uint64_t longest_answer = UINT32_MAX;

  // The number of the last rising clock edge at or before `time`. Edge 0 is power-on.
  constexpr std::uint64_t clock_at(Time time) const {
    const auto ns = static_cast<std::uint64_t>(time.count());
    const std::uint64_t seconds = ns / detail::kNsPerSecond;
    return seconds * clock_hertz + ns % detail::kNsPerSecond * clock_hertz / detail::kNsPerSecond;
  }
  constexpr Time time_of_clock(std::uint64_t clock) const {
    return Time{static_cast<Time::rep>(detail::scale_up(clock, detail::kNsPerSecond, clock_hertz))};
  }

  // The clocks that follow an edge within the 50 ns that it may ring, as in dispsim_hold_off.v.
  constexpr std::uint64_t hold_off() const { return (clock_hertz - 1) / 20'000'000; }

  constexpr std::uint64_t clock_of_beat(std::uint64_t beat) const {
    return detail::scale_down(beat, clock_hertz, 2 * tick_hertz);
  }
  constexpr std::uint64_t beats_by(std::uint64_t clock) const {
    return detail::scale_up(clock + 1, 2 * tick_hertz, clock_hertz) - 1;
  }
  constexpr std::uint64_t ticks_by(Time time) const { return beats_by(clock_at(time)) / 2; }
  // Pins that a clock edge samples come before any tick on that edge.
  constexpr std::uint64_t ticks_before(std::uint64_t clock) const {
    return beats_by(clock - 1) / 2;
  }
  constexpr Time time_of_tick(std::uint64_t tick) const {
    return time_of_clock(clock_of_beat(2 * tick));
  }

  constexpr bool host_clocked() const { return host_clock != 0; }
  constexpr std::uint64_t beat_stride() const { return half_ticks ? 1 : 2; }
  // The clocks of the beats that the chip has a use for, from this one on.
  constexpr Multiples clocks_from(std::uint64_t beat) const {
    return {beat / beat_stride(), beat_stride() * clock_hertz, 2 * tick_hertz};
  }

  // While the host is idle, and idle clocks are skipped.
  constexpr std::uint64_t clocks_run_a_second() const {
    return tick_hertz * (half_ticks ? 2 : 1) * (tick_latency - tick_delay + 1);
  }

  // Rounded up.
  constexpr Time duration(std::uint64_t ticks) const {
    return Time{static_cast<Time::rep>(detail::scale_up(ticks, detail::kNsPerSecond, tick_hertz))};
  }
  // duration(0), duration(1) and so on, in nanoseconds.
  constexpr Multiples durations() const {
    return {0, detail::kNsPerSecond, tick_hertz, tick_hertz - 1};
  }
};

}  // namespace dispsim

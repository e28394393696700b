// What a chip's steering works with, as it takes the careless host to one empty bin.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <random>
#include <string_view>

#include "sim/fuzz/monitor.h"
#include "sim/fuzz/traffic.h"

namespace dispsim {

// One try at a bin. It may fail or give up: only the monitor says what was reached.
class BinAttempt {
 public:
  BinAttempt(const Observation& bin, Traffic& traffic)
      : host(traffic), bin_(bin), salt_(traffic.below(UINT32_MAX)) {}

 protected:
  bool names(const Axis& axis) const {
    return std::ranges::count(bin_, &axis, &Coordinate::axis) > 0;
  }
  // The bin's value on this axis. If it names none, a random one, which is the same each time and
  // does not depend on the order in which a compiler asks.
  std::size_t goal(const Axis& axis) const {
    const auto at = std::ranges::find(bin_, &axis, &Coordinate::axis);
    if (at != bin_.end()) return at->value;
    const std::string key = std::to_string(salt_) + std::string(axis.name);
    std::array<std::uint32_t, 2> mixed{};
    std::seed_seq(key.begin(), key.end()).generate(mixed.begin(), mixed.end());
    return mixed.back() % axis.size();
  }
  bool wants(const Axis& axis, std::string_view value) const {
    return goal(axis) == axis(value).value;
  }
  // Whether the bin itself has this value.
  bool names(const Axis& axis, std::string_view value) const {
    return names(axis) && wants(axis, value);
  }

  std::uint64_t any_byte() { return host.below(256); }

  // Any number in the range that the goal has on this axis.
  template <std::size_t kCount>
  std::uint64_t goal(const Axis& axis, const Ranges<kCount>& ranges) {
    const std::size_t range = goal(axis);
    return host.between(ranges.firsts[range], ranges.last_of(range));
  }

  // Waits so that the next pin change meets the goal's moment on this axis, in the goal's kPhase.
  // It does not wait if no such moment comes within `limit`.
  template <typename ChipMonitor>
  void wait_for(const Axis& moments, const ChipMonitor& monitor, Time limit) {
    const Clocking& clocking = monitor.clocking();
    const Time margin = clocking.time_of_clock(clocking.hold_off() + kSettlingClocks);
    host.wait(margin);
    const auto clock = ChipMonitor(monitor).look_ahead(moments(goal(moments)), host.now() + margin,
                                                       host.now() + limit);
    if (clock) aim_at(clocking, *clock - 1 + goal(kPhase));
  }

  // Waits so that this edge of the core's clock is the first to sample the next pin change.
  void aim_at(const Clocking& clocking, std::uint64_t clock) {
    host.wait_until(clocking.time_of_clock(clock - 1));
  }

  Traffic& host;

 private:
  static constexpr std::uint64_t kSettlingClocks = 4;  // for the monitor to see the last change

  const Observation& bin_;
  std::uint64_t salt_;
};

// A chip's monitor for one power-on, and the steering that consults it.
struct SteeredMonitor {
  std::shared_ptr<Monitor> monitor;
  std::function<void(const BinAttempt&)> steer;
};

// `Steering` is a BinAttempt with run().
template <typename Steering, typename ChipMonitor>
SteeredMonitor steered_by(std::shared_ptr<ChipMonitor> monitor) {
  return {monitor, [monitor](const BinAttempt& attempt) { Steering(attempt, *monitor).run(); }};
}

}  // namespace dispsim

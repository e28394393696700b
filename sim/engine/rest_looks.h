// Says on which clocks to look whether a core has come to rest. A look costs a good part of a
// clock, and it takes two in a row to find rest. Looking late only runs a few clocks more than are
// needed.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace dispsim {

class RestLooks {
 public:
  enum Event { other_pins, strobe_rose, strobe_fell, beat };
  enum Look { none, first, second };

  RestLooks() = default;
  RestLooks(const RestLooks&) = delete;
  RestLooks& operator=(const RestLooks&) = delete;

  // The first look waits for as long as such an event last kept the core busy. Now and then it does
  // not, to learn that again.
  void begin(Event event) {
    Habit& habit = habits_[event];
    clocks_ = 0;
    learning_ = habit.events++ % kRelearnAfter == 0 ? &habit : nullptr;
    first_ = learning_ != nullptr ? 1 : habit.first;
  }

  // For each clock, until there is rest. A core that stays busy, as one that counts does, gets few.
  Look next() {
    if (++clocks_ < first_) return none;
    if (clocks_ < kSoon) return clocks_ == first_ ? first : second;
    return clocks_ % kSoon == 0 ? first : clocks_ % kSoon == 1 ? second : none;
  }

  void found_rest() {
    if (learning_ != nullptr) learning_->first = std::min(clocks_, kSoon) - 1;
  }

 private:
  static constexpr std::uint64_t kSoon = 16;     // clocks
  static constexpr unsigned kRelearnAfter = 31;  // events; a prime, so that no pattern hides

  struct Habit {
    std::uint64_t first = 1;
    unsigned events = 0;
  };

  std::array<Habit, 4> habits_;
  Habit* learning_ = nullptr;
  std::uint64_t clocks_ = 0;  // since the event
  std::uint64_t first_ = 1;
};

}  // namespace dispsim

// Takes pulses that the chip ignores out of the host's pin changes, before their timing is judged.
#pragma once

#include <array>
#include <chrono>
#include <deque>
#include <optional>

#include "sim/model/inputs.h"
#include "sim/model/report.h"

namespace dispsim {

inline constexpr Time kRingWidth = std::chrono::nanoseconds{10};
inline constexpr Time kRingReach = std::chrono::nanoseconds{40};

inline constexpr Time kSpikeWidth = std::chrono::nanoseconds{50};

class RingFilter {
 public:
  struct Shape {
    Time under;       // a pulse is shorter than this,
    Time after_edge;  // and starts at most this long after an edge;
    Time reach;       // so an edge that has stood for longer than this is none
  };
  // Under 10 ns, within 40 ns of an edge on either side. The first crossing stands as the edge.
  static constexpr Shape kRings{kRingWidth, kRingReach, kRingReach};
  // Up to 50 ns, anywhere.
  static constexpr Shape kSpikes{kSpikeWidth + Time{1}, Time::max(), kSpikeWidth};

  explicit RingFilter(const Shape& shape) : shape_(shape) {}

  struct Change {
    PinChange pins;
    Spot spot;
  };

  // Returns true if the change is sure to stand, and nothing is waiting before it. Otherwise it is
  // kept, to come from next() once that is known.
  bool add(const PinChange& change, const Spot& spot, Levels strobes);
  std::optional<Change> next();

  // By this time it is known whether the earliest edge that is in doubt was a ring.
  Time deadline() const {
    return doubtful_ == 0 ? Time::max() : earliest_doubt() + shape_.reach + Time{1};
  }
  // It has given all the changes before this time.
  Time clear_until() const { return waiting_.empty() ? Time::max() : waiting_.front().pins.time; }
  // No edge has come since the last.
  void advance_to(Time now);

  // The strobes whose latest edge has rung.
  Levels rung() const { return rung_; }

 private:
  struct EdgeTimes {
    Time standing = kLongAgo;
    Time doubtful{};  // a later one, which the next may undo
  };

  Time earliest_doubt() const;
  bool take_edge(int bit, Time now);
  void accept_doubtful(int bit);

  Shape shape_;
  std::array<EdgeTimes, 64> edges_;
  Levels doubtful_ = 0;
  Levels rung_ = 0;
  std::deque<Change> waiting_;
};

}  // namespace dispsim

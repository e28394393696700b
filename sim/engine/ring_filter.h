// Takes the rings out of the host's pin changes before their timing is judged. A ring is a pulse of
// under 10 ns on a strobe, within 40 ns of one of its edges on either side. The first crossing
// stands as the edge.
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

class RingFilter {
 public:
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
    return doubtful_ == 0 ? Time::max() : earliest_doubt() + kRingReach + Time{1};
  }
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

  std::array<EdgeTimes, 64> edges_;
  Levels doubtful_ = 0;
  Levels rung_ = 0;
  std::deque<Change> waiting_;
};

}  // namespace dispsim

// Time as a count of the host's clocks, at the rate that they have on its board.
#pragma once

#include <cstdint>

namespace dispsim::hdl {

class HostClock {
 public:
  static constexpr int kFastestHertz = 500'000'000;  // each edge has a nanosecond of its own

  explicit HostClock(int hertz) : edges_a_second_(std::int64_t{2} * hertz) {}

  // Takes the clock's level, and gives the time in nanoseconds. A fall lies midway between two
  // rises, so that the chip can answer before the host next samples it.
  std::int64_t follow(bool high) {
    constexpr std::int64_t kSecond = 1'000'000'000;
    if (high && !high_) ++rises_;
    high_ = high;
    const std::int64_t edges = 2 * rises_ + (rises_ > 0 && !high ? 1 : 0);
    return edges / edges_a_second_ * kSecond + edges % edges_a_second_ * kSecond / edges_a_second_;
  }

 private:
  std::int64_t edges_a_second_;
  std::int64_t rises_ = 0;
  bool high_ = true;  // so a clock that starts high has not risen
};

}  // namespace dispsim::hdl

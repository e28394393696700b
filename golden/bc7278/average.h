// The average of MOSI over the low half of CLK, kept as a balance of high and low samples.
#pragma once

#include <algorithm>
#include <cstdint>

namespace dispsim::golden::bc7278 {

class Average {
 public:
  void restart() { balance_ = 0; }

  // Costs the same for any number of clocks.
  void add(bool level, std::uint64_t clocks) {
    // More samples than it takes to go from one limit to the other change nothing.
    const auto samples =
        static_cast<int>(std::min<std::uint64_t>(clocks, std::uint64_t{2} * kLimit));
    balance_ = std::clamp(level ? balance_ + samples : balance_ - samples, -kLimit, kLimit);
  }

  // `last_level` is MOSI just before CLK rises. It settles a tie.
  bool bit(bool last_level) const { return balance_ == 0 ? last_level : balance_ > 0; }

 private:
  static constexpr int kLimit = 127;

  int balance_ = 0;
};

}  // namespace dispsim::golden::bc7278

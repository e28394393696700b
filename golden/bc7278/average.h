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
    const auto samples = static_cast<std::int64_t>(std::min<std::uint64_t>(clocks, kHuge));
    balance_ = std::clamp(level ? balance_ + samples : balance_ - samples, -kHuge, kHuge);
  }

  // `last_level` is MOSI just before CLK rises. It settles a tie.
  bool bit(bool last_level) const { return balance_ == 0 ? last_level : balance_ > 0; }

 private:
  // Only prevents overflow: it is centuries of clocks, and the interface reset comes in 28 ms.
  static constexpr std::int64_t kHuge = std::int64_t{1} << 61;

  std::int64_t balance_ = 0;
};

}  // namespace dispsim::golden::bc7278

// The rule that a bit stays on MOSI for half a period. The chip averages MOSI while CLK is low, so
// a level is judged only if it takes a real part in that, and skew at either edge is spared.
#pragma once

#include <vector>

#include "sim/chips/bc7278/board.h"

namespace dispsim::bc7278 {

class HoldRule {
 public:
  void watch(const PinChange& change, const Report& report);

  // MOSI changed in the high phase before the latest low one, so the host set it for that bit.
  bool was_set_for_bit() const { return set_for_bit_; }

 private:
  struct Level {
    Time length;
    Time while_low;
  };

  void end_low_phase(Time now, const Report& report);
  void end_level(Time now, bool clock_is_low, const Report& report);
  void judge(Time length, Time least, const Report& report);

  Time began_ = kLongAgo;  // the present level
  Time least_{};           // its length, going by the low phases that are over
  Time rose_at_ = kLongAgo;
  Time fell_at_ = kLongAgo;
  std::vector<Level> ended_;  // in this low phase
  bool set_for_bit_ = false;
  bool told_ = false;  // since CLK fell
};

}  // namespace dispsim::bc7278

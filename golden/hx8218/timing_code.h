// The timing reference codes of ITU-R BT.656: FF 00 00 XY.
#pragma once

#include <cstdint>

#include "events.h"

namespace dispsim::golden::hx8218 {

// V is protected like F and H, but not reported: sources disagree on where it changes.
struct TimingCode {
  Code quality = Code::none;
  bool f = false;    // the second field
  bool eav = false;  // H: the end of active video, not its start

  bool usable() const { return quality == Code::good || quality == Code::corrected; }
};

TimingCode decode_xy(std::uint8_t xy);

class CodeFinder {
 public:
  // Returns the code that this byte completes, or one of quality `none`.
  TimingCode take(std::uint8_t byte);

 private:
  std::uint32_t last_three_ = 0;  // bytes, the newest lowest
};

}  // namespace dispsim::golden::hx8218

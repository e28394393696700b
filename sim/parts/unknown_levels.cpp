#include "sim/parts/unknown_levels.h"

#include <utility>

#include "sim/parts/shared_hints.h"

namespace dispsim {

void UnknownLevels::judge(const PinChange& change, Levels taken, bool read, const Report& report) {
  const Levels before = std::exchange(unknown_, change.unknown);
  // Before a design's reset, every pin is unknown.
  if ((change.unknown & ~before & strobes_) != 0 && strobed_) {
    report.add(kUnknownLevel,
               "a strobe went to an unknown level, which a real chip could take as an edge; "
               "look for two drivers, or a register with no reset");
  }
  if ((before & taken) != 0) {
    report.add(kUnknownLevel,
               "a pin was at an unknown level when the chip sampled it, so its last known "
               "level was used; look for two drivers, or a register with no reset");
  } else if (read && (before & data_) != 0) {
    report.add(kTwoDrivers,
               "the data bus was at an unknown level in a read, which is how a simulator shows "
               "two drivers; the host must let go of the bus before the strobe");
  }
}

}  // namespace dispsim

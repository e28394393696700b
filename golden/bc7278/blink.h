// The blink phase, which is counted in scans.
#pragma once

#include <algorithm>
#include <cstdint>

namespace dispsim::golden::bc7278 {

struct Blink {
  unsigned count = 0;  // scans into this phase
  bool dark = false;

  void advance(std::uint64_t scans, unsigned scans_per_phase) {
    const unsigned period = std::max(scans_per_phase, 1U);
    // A count that a write has left beyond the period flips the phase at the next scan.
    const unsigned to_flip = count < period ? period - count : 1;
    if (scans < to_flip) {
      count += static_cast<unsigned>(scans);
      return;
    }
    const std::uint64_t after_flip = scans - to_flip;
    const std::uint64_t flips = 1 + after_flip / period;
    if (flips % 2 != 0) dark = !dark;
    count = static_cast<unsigned>(after_flip % period);
  }

  bool operator==(const Blink&) const = default;
};

}  // namespace dispsim::golden::bc7278

// What a capture's signals do, for when their names do not settle which is which.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include "sim/wiring/signal.h"

namespace dispsim {

// Two bits with the same activity are one net.
struct Activity {
  std::uint64_t edges = 0;
  std::uint64_t hash = 0;  // of their times and levels

  bool operator==(const Activity&) const = default;
};

using Activities = std::map<ChannelBit, Activity>;

// Reads the capture, and gives an entry for every bit of these signals.
using Survey = std::function<Activities(const std::vector<const Signal*>&)>;

inline std::uint64_t edges_of(const Signal& signal, const Activities& activities) {
  std::uint64_t edges = 0;
  for (const ChannelBit bit : signal.bits) edges += activities.at(bit).edges;
  return edges;
}

}  // namespace dispsim

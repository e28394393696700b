#include "sim/cli/partings.h"

#include <map>

namespace dispsim {
namespace {

// Of those that were run. No register of our cores trails its twin by so many.
constexpr std::uint64_t kMostClocksLate = 16;

std::size_t channel_of(const Signal& signal) { return signal.bits.front().channel; }

struct Difference {
  Time since;
  std::uint64_t clock;
};

}  // namespace

void find_partings(Capture& waves, const Signal& clock, Time fault, std::vector<Twins>& all) {
  std::map<std::size_t, std::pair<std::uint64_t, std::uint64_t>> levels{{channel_of(clock), {}}};
  for (const Twins& twins : all) levels[channel_of(*twins.rtl)] = levels[channel_of(*twins.golden)];
  waves.keep_only([&](std::size_t channel) { return levels.contains(channel); });

  std::vector<std::optional<Difference>> open(all.size());
  std::uint64_t clocks = 0;
  const auto compare = [&](Time now, bool at_end) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      Twins& twins = all[i];
      std::optional<Difference>& apart = open[i];
      if (levels[channel_of(*twins.rtl)] == levels[channel_of(*twins.golden)]) {
        apart.reset();
      } else if (!apart && now <= fault) {
        apart = {now, clocks};
      }
      if (now <= fault) twins.apart_at_fault = apart ? std::optional(apart->since) : std::nullopt;
      if (apart && !twins.parted && (at_end || clocks - apart->clock > kMostClocksLate))
        twins.parted = apart->since;
    }
  };

  std::optional<Time> now;
  while (const std::optional<Sample> sample = waves.next()) {
    if (now && sample->time != *now) compare(*now, false);
    now = sample->time;
    levels[sample->channel] = {sample->value, sample->known};
    if (sample->channel == channel_of(clock)) clocks += sample->value;
  }
  if (now) compare(*now, true);
}

}  // namespace dispsim

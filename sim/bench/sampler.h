// The host's pins as a board's chips see them: sampled by the core's clock, and kept still for the
// hold-off that follows each edge of a strobe. The golden model and the rule checker both work from
// this, so they agree with the RTL on which strobes happened. See docs/cores.md.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "sim/bench/pins.h"

namespace dispsim {

inline constexpr std::size_t kMostChips = 3;

struct Seen {
  std::array<Levels, kMostChips> chips{};  // each has its own hold-offs
  std::uint64_t clock = 0;                 // the edge that sampled them

  static constexpr Seen by_all(Levels levels) { return {{levels, levels, levels}}; }
};

// Some strobes of one chip, and the pins that share their hold-off.
struct Strobes {
  std::size_t chip = 0;
  Levels strobes = 0;
  Levels held = 0;  // besides the strobes
  std::uint64_t least_hold_off = 0;

  // Further strobes, which count only while all of `while_low` are low.
  Levels also = 0;
  Levels while_low = 0;

  Levels strobes_at(Levels levels) const {
    return strobes | ((levels & while_low) == 0 ? also : 0);
  }
};

class Sampler {
 public:
  Sampler(const std::vector<Strobes>& strobes, std::uint64_t hold_off, Levels at_power_on);

  // Returns whether any chip sees a change. Clocks may be left out while the pins are still and
  // nothing is pending.
  bool sample(std::uint64_t clock, Levels levels);

  const Seen& seen() const { return seen_; }
  bool pending(Levels levels) const { return seen_.chips != Seen::by_all(levels).chips; }
  std::uint64_t held_until() const { return held_until_; }  // the last clock of any hold-off

 private:
  struct Group {
    Strobes pins;
    std::uint64_t hold_off;
    std::uint64_t held_until = 0;
  };

  std::vector<Group> groups_;
  Seen seen_;
  std::uint64_t held_until_ = 0;
};

}  // namespace dispsim

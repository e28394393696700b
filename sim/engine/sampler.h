// The host's pins as a board's chips see them: sampled by the core's clock, and kept still for the
// hold-off that follows each edge of a strobe. The golden model and the rule checker both work from
// this, so they agree with the RTL on which strobes happened. See docs/cores.md.
#pragma once

#include <cstdint>
#include <vector>

#include "sim/model/inputs.h"

namespace dispsim {

class Sampler {
 public:
  Sampler(const std::vector<Strobes>& strobes, std::uint64_t hold_off, Levels at_power_on);

  // Returns whether any chip sees a change. Clocks may be left out while the pins are still and
  // nothing is pending.
  bool sample(std::uint64_t clock, Levels levels);

  const SampledPins& seen() const { return seen_; }
  bool pending(Levels levels) const {
    return (seen_.differences(SampledPins::by_all(levels)) | in_doubt_) != 0;
  }

 private:
  struct Group {
    Strobes pins;
    std::uint64_t hold_off;
    std::uint64_t held_until = 0;
  };

  std::vector<Group> groups_;
  SampledPins seen_;
  Levels in_doubt_ = 0;  // strobes whose latest edge may yet be a spike
};

}  // namespace dispsim

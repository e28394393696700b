// The rule that only one side may drive a two-way pin. A clash is reported once, as it begins.
#pragma once

#include <utility>

#include "sim/model/findings.h"

namespace dispsim {

class Contention {
 public:
  explicit Contention(Findings& findings) : findings_(findings) {}

  // `explain` gives the message, and is called only when one is needed.
  template <typename Explain>
  void watch(bool two_drivers, Explain explain) {
    if (!std::exchange(clashing_, two_drivers) && two_drivers)
      findings_.violation("bus-contention", explain());
  }

 private:
  Findings& findings_;
  bool clashing_ = false;
};

}  // namespace dispsim

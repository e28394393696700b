// The rule that only one side may drive a two-way pin. A clash is reported once, as it begins.
#pragma once

#include <utility>

#include "sim/model/report.h"

namespace dispsim {

class Contention {
 public:
  explicit Contention(const Rule& rule) : rule_(&rule) {}

  // `explain` gives the message, and is called only when one is needed.
  template <typename Explain>
  void watch(bool two_drivers, const Report& report, Explain explain) {
    if (!std::exchange(clashing_, two_drivers) && two_drivers) report.add(*rule_, explain());
  }

 private:
  const Rule* rule_;
  bool clashing_ = false;
};

}  // namespace dispsim

// Hints at the x levels of a simulator's dump, where they matter: on a strobe, or on a pin as it is
// taken.
#pragma once

#include <string_view>

#include "sim/model/inputs.h"
#include "sim/model/report.h"

namespace dispsim {

class UnknownLevels {
 public:
  // `data` is the two-way bus, if there is one.
  explicit UnknownLevels(Levels strobes, Levels data = 0) : strobes_(strobes), data_(data) {}

  // `taken` is the pins that this change makes the chip take, and `read` says that it ends a read.
  void watch(const PinChange& change, Levels taken, const Report& report, bool read = false) {
    if ((unknown_ | change.unknown) != 0) judge(change, taken, read, report);
    strobed_ = strobed_ || taken != 0;
  }

 private:
  void judge(const PinChange& change, Levels taken, bool read, const Report& report);

  Levels strobes_;
  Levels data_;
  Levels unknown_ = 0;
  bool strobed_ = false;
};

}  // namespace dispsim

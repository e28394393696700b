// The timing rules of a 100 kHz I2C device. Fast mode works in practice, so it earns one hint, and
// only what is too quick even for that is a violation.
#pragma once

#include <string_view>

#include "sim/chips/hd44780/backpack/rules.h"
#include "sim/model/report.h"
#include "sim/parts/i2c_listener.h"

namespace dispsim::hd44780::backpack {

class Timing {
 public:
  // A condition comes before the change that confirmed it.
  void watch(const i2c::Condition& condition, const Report& report);
  void watch(const PinChange& change, const Report& report);
  void forget() { rose_ = fell_ = sda_at_ = started_ = stopped_ = kLongAgo; }

 private:
  void require(const Rule& rule, std::string_view what, Time measured, Time i2c::Times::*limit,
               const Report& report);

  Time rose_ = kLongAgo;
  Time fell_ = kLongAgo;
  Time sda_at_ = kLongAgo;
  Time started_ = kLongAgo;
  Time stopped_ = kLongAgo;
  bool hinted_ = false;
};

}  // namespace dispsim::hd44780::backpack

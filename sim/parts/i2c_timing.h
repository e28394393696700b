// The timing rules of a 100 kHz I2C device. Fast mode works in practice, so it earns one hint, and
// only what is too quick even for that is a violation.
#pragma once

#include <string_view>

#include "sim/model/findings.h"
#include "sim/parts/i2c_listener.h"

namespace dispsim::i2c {

class Timing {
 public:
  explicit Timing(Findings& findings) : findings_(findings) {}

  // A condition comes before the change that confirmed it.
  void watch(const Condition& condition);
  void watch(const PinChange& change);
  void forget() { rose_ = fell_ = sda_at_ = started_ = stopped_ = kLongAgo; }

 private:
  void require(std::string_view rule, std::string_view what, Time measured, Time Times::*limit);

  Findings& findings_;
  Time rose_ = kLongAgo;
  Time fell_ = kLongAgo;
  Time sda_at_ = kLongAgo;
  Time started_ = kLongAgo;
  Time stopped_ = kLongAgo;
  bool hinted_ = false;
};

}  // namespace dispsim::i2c

// The rules of powering on and of initialising by instruction.
#pragma once

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class StartUpRules {
 public:
  explicit StartUpRules(Findings& findings) : findings_(findings) {}

  // Each strobe, and each whole byte, that the chip takes.
  void check_strobe(const model::Inputs& pins, Time now);
  void check_byte(const model::Transfer& transfer);

 private:
  void hint_if_early(const model::Inputs& pins, Time now);

  Findings& findings_;
  bool known_awake_ = false;
  int opening_function_sets_ = 0;  // negative once anything else has been sent
  Time last_function_set_{};
  bool may_be_cut_ = false;  // the capture is an analyser's, or opens with a pause
  bool configured_ = false;
};

}  // namespace dispsim::hd44780
